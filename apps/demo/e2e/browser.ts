import { existsSync } from 'node:fs'
import { delimiter, join } from 'node:path'
import { chromium, type Page } from 'playwright-core'
import { afterAll, expect, inject, onTestFinished } from 'vitest'

function findChromium() {
  const names = ['chromium', 'chromium-browser', 'google-chrome']
  const onPath = names.flatMap((name) =>
    (process.env.PATH ?? '').split(delimiter).map((folder) => join(folder, name)),
  )
  const path = process.env.CHROMIUM_PATH ?? onPath.find(existsSync)
  if (!path) throw new Error('Chromium is not on the PATH. Install it, or set CHROMIUM_PATH.')
  return path
}

const browser = await chromium.launch({
  executablePath: findChromium(),
  args: ['--disable-gpu', '--disable-quic'],
})
afterAll(() => browser.close())

type Options = { url?: string; width?: number; prepare?(page: Page): Promise<unknown> }

/** Opens a page as a new visitor. The test fails if the page logs an error or asks anything of another host. */
export async function visit(path: string, { url = inject('url'), width = 1280, prepare }: Options = {}) {
  const page = await browser.newPage({ viewport: { width, height: 900 } })
  const problems: string[] = []
  page.setDefaultTimeout(60_000)
  page.on('console', (message) => message.type() === 'error' && problems.push(message.text()))
  page.on('pageerror', (error) => problems.push(error.message))
  page.on(
    'request',
    (request) => new URL(request.url()).hostname === '127.0.0.1' || problems.push(request.url()),
  )
  onTestFinished(async () => {
    await page.close()
    expect(problems).toEqual([])
  })
  await prepare?.(page)
  await page.goto(`${url}#/${path}`)
  await page.getByText('Live', { exact: true }).waitFor()
  return page
}

export const card = (page: Page, name: string | RegExp) => page.getByRole('region', { name })

export const button = (scope, name: string | RegExp) => scope.getByRole('button', { name, exact: true })

/** Waits until an element's text holds `text`. */
export const shows = (locator, text: string | RegExp) => expect.poll(() => locator.innerText()).toMatch(text)
