import { expect, test } from 'vitest'
import { button, card, shows, visit } from './browser.ts'

const addressOf = (page) => page.locator('header .identity').getAttribute('title')

async function type(page, label: string, text: string) {
  await page.getByLabel(label, { exact: true }).fill(text)
  await page.keyboard.press('Enter')
}

test('chat: two visitors talk in a long non-Latin room, and markup stays text', async () => {
  const [first, second] = [await visit('chat'), await visit('chat')]
  const room = '東京の部屋・Комната для очень длинных разговоров 🎉'
  const markup = '<img src=x onerror="document.title=1"><b>bold</b>'
  for (const page of [first, second]) await type(page, 'Room name', room)
  await shows(second.getByRole('log'), 'Nobody has written')

  await type(first, 'Message', markup)
  await shows(second.getByRole('log'), markup)
  expect(await second.getByRole('log').locator('img, b').count()).toBe(0)
  await type(second, 'Message', 'مرحبا')
  await shows(first.getByRole('log'), 'مرحبا')

  const authors = await first
    .getByRole('log')
    .locator('.identity')
    .evaluateAll((all) => all.map(({ title }) => title))
  expect(authors).toEqual([await addressOf(first), await addressOf(second)])

  await first.getByLabel('Message', { exact: true }).pressSequentially('one\ntwo\nthree\n')
  await second.reload()
  await shows(second.getByRole('log'), /\sone\s.*\stwo\s.*\sthree$/s)
  await type(first, 'Room name', `${room}!`)
  await shows(first.getByRole('log'), 'Nobody has written')
})

test('tap game: every player appears, with every tap counted', async () => {
  const [first, second] = [await visit('tap'), await visit('tap')]
  // In one task, so that more wait than fit in a transaction.
  await button(first, 'Tap').evaluate((tap) => {
    for (let count = 0; count < 53; count++) tap.click()
  })
  await button(second, 'Tap').focus()
  for (const key of ['Enter', 'Space', 'Enter']) await second.keyboard.press(key)

  for (const page of [first, second]) {
    const row = async (player) =>
      page.locator('.leaders li', { has: page.locator(`[title="${await addressOf(player)}"]`) })
    await shows(await row(first), /^1\s.*\s53$/s)
    await shows(await row(second), /^2\s.*\s3$/s)
  }
})

test("telemetry: merges the sensors and the visitor's own reading", async () => {
  const page = await visit('telemetry')
  await expect.poll(() => page.locator('.recharts-line').count()).toBe(3)
  await type(page, 'Degrees Celsius', '-3.25')
  await shows(card(page, 'Publishers'), /you\s+-3.25 °C/)
  expect(await page.locator('.recharts-line').count()).toBe(4)
})

test('a lost connection shows, and what was missed arrives when it recovers', async () => {
  let isCut = false
  let cut = () => {}
  const reader = await visit('chat', {
    prepare: (page) =>
      page.routeWebSocket(/./, (socket) => {
        cut = () => void socket.close()
        if (isCut) cut()
        else socket.connectToServer()
      }),
  })
  const writer = await visit('chat')

  isCut = true
  cut()
  await shows(reader.getByRole('alert').first(), 'connection was lost')
  await type(writer, 'Message', 'while you were away')
  await shows(writer.getByRole('log'), 'while you were away')
  expect(await reader.getByRole('log').innerText()).not.toContain('while you were away')

  isCut = false
  await shows(reader.getByRole('log'), 'while you were away')
  await expect.poll(() => reader.getByRole('alert').count()).toBe(0)
})
