import { expect, test } from 'vitest'
import { button, card, shows, visit } from './browser.ts'

test('feeds: charts each series, traces a point, and shows a published value arriving', async () => {
  const page = await visit('feeds')
  const trail = card(page, 'This point’s way')
  const curve = () => page.locator('.chart .recharts-area-curve').getAttribute('d')
  await shows(card(page, /Cost of living/), 'Simulated data')
  expect((await curve())!.split('L').length).toBeGreaterThanOrEqual(30)
  for (const kind of ['Index', 'Change']) {
    await page.getByLabel(kind, { exact: true }).check()
    await page.locator('.chart title', { hasText: kind }).waitFor({ state: 'attached' })
  }
  await shows(page.locator('.chart'), '%')

  await page.getByLabel('Value', { exact: true }).first().check()
  await page.locator('.chart').hover({ position: { x: 200, y: 100 } })
  await page.locator('.chart').click({ position: { x: 200, y: 100 } })
  await shows(trail, /checked again in this browser.*used [\d,]+ gas, for 30 records.*Index \d+ of schema/s)

  await button(page, /Food prices/).click()
  await page.getByPlaceholder('131.5').fill('0.0000000000000000001')
  await button(page, 'Publish').click()
  await shows(page.getByRole('alert'), /decimals/)
  await page.getByPlaceholder('131.5').fill('133.375')
  await button(page, 'Publish').click()
  await shows(card(page, 'Publish a value'), /133.375 arrived as round \d+/)
  await shows(trail, /133.375.*TrufFeeds transaction\s+0x\S+ used/s)

  await button(page, /ETH \/ USD/).click()
  await shows(trail, /in round 1844674407370955\d+.*used [\d,]+ gas/s)
  await shows(card(page, 'The code behind this page'), 'useView(live.views.Round.recent')
})

test('verify: each flaw is stopped by name, in the browser and on chain', async () => {
  const page = await visit('verify')
  for (const [example, inBrowser, onChain] of [
    ['Flipped byte', 'UnknownSignerError', 'WrongSigner'],
    ['Relabelled stream', 'HeaderMismatchError', 'HeaderMismatch'],
    ['Replay', 'NotNewerError', 'UpdateReplayed'],
    ['Failed query', 'EmptyResultError', 'EmptyResult'],
    ['Genuine', 'Accepted', 'Accepted'],
  ]) {
    await button(page, example).click()
    await shows(card(page, 'In this browser'), inBrowser)
    await shows(card(page, 'On chain'), onChain)
  }
  const hex = await page.getByLabel('Payload').inputValue()
  expect(await page.locator('.bytes').textContent()).toBe(hex.slice(2))
  expect(await page.locator('.bytes [data-field=Signature]').textContent()).toBe(hex.slice(-130))

  await page.getByLabel('Payload').fill('not an attestation')
  await shows(page.getByRole('alert'), /not an attestation in hex/)
  const dataTransfer = await page.evaluateHandle((text) => {
    const transfer = new DataTransfer()
    transfer.items.add(new File([`\ufeff${text}\r\n`], 'attestation.txt'))
    return transfer
  }, hex)
  await page.getByLabel('Payload').dispatchEvent('drop', { dataTransfer })
  await shows(card(page, 'What it claims'), '301.125')
})

test('bridge: deposits, and withdraws by hand and by the claimer, with 6 decimals', async () => {
  const page = await visit('bridge')
  const [evm, truf, withdrawals] = ['On the EVM chain', 'On TRUF.NETWORK', 'Withdrawals'].map((name) =>
    card(page, name),
  )
  const move = async (side, verb, amount) => {
    await side.getByLabel('Amount').fill(amount)
    // The history shows that each acts once.
    await button(side, verb).dblclick()
  }
  await page.getByLabel('USDC').check()
  await shows(withdrawals, 'Withdraw something')
  await move(evm, 'Deposit', '1.0000001')
  await shows(evm, 'has 6 decimals')
  await move(evm, 'Deposit', '10.000001')
  await shows(truf, '10,010.000001 USDC')

  await move(truf, 'Withdraw', '2.5')
  await withdrawals.getByText('Proof').click()
  await shows(withdrawals, /Root\s+0x[0-9a-f]{64}/)
  await button(withdrawals, 'Claim').click()
  await shows(withdrawals, 'Claimed by you')
  await shows(evm, '9,992.499999 USDC')

  await move(truf, 'Withdraw', '150')
  await shows(withdrawals, 'Paid')
  await shows(evm, '10,142.499999 USDC')
  await shows(card(page, 'History'), /Withdrawal\s+150.*Withdrawal\s+2.5.*Deposit\s+10.000001/s)
  expect(await card(page, 'History').locator('tbody tr').count()).toBe(3)
})

test('markets: creates, trades, cancels, settles and pays', async () => {
  const [page, onlooker] = [await visit('markets'), await visit('markets')]
  await card(onlooker, /above 111\?/).waitFor()
  const market = card(page, /above 1\.5\?/)
  await page.getByLabel('Will be above').fill('1,5')
  await button(page, 'Create').click()
  await shows(page.getByRole('alert'), 'Type a number')
  await page.getByLabel('Will be above').fill('1.5')
  await page.getByLabel('Closes in').selectOption('20 seconds')
  await button(page, 'Create').click()
  await shows(market, /Best ask\s+53¢/)
  await button(market, 'Buy YES').click()
  await shows(card(page, 'Your positions'), /10 YES\s+held/)
  expect(await market.locator('.recharts-area-curve').count()).toBe(2)

  await page.getByLabel('Price in cents').fill('5')
  await button(market, 'Buy YES').click()
  await button(page, 'Cancel').click()
  await button(page, 'Cancel').waitFor({ state: 'detached' })

  await shows(card(onlooker, /^Markets$/), 'above 1.5?')
  expect(await card(onlooker, /above 111\?/).count()).toBe(1)
  await onlooker.getByLabel('Sell').check()
  await button(onlooker, 'Sell YES').click()
  await shows(onlooker.getByRole('alert'), /^(?!Transaction|ERROR).*shares.*Nothing was paid/is)

  await button(market, 'Settle by attestation').click()
  await shows(market, /said YES.*You received 9.8 USDC/)
  await shows(market, /Your USDC\s+10,004.5/)
})
