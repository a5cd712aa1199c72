import { mkdtempSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { createWalletClient, http, toHex } from 'viem'
import { generatePrivateKey, privateKeyToAccount } from 'viem/accounts'
import { expect, inject, onTestFinished, test } from 'vitest'
import { button, card, shows, visit } from './browser.ts'
import { startDemo } from './demo.ts'

const { viewsUrl, devnet, ...network } = await (await fetch(`${inject('url')}config.json`)).json()

/** Puts a `window.ethereum` on the page, whose key stays in this process as an extension's would. */
function injectWallet(account) {
  let chain = network.evm
  async function request({ method, params }) {
    const wallet = createWalletClient({ account, transport: http(chain.rpcUrl) })
    if (method === 'eth_requestAccounts') return [account.address]
    if (method === 'eth_chainId') return toHex(chain.chainId)
    if (method === 'personal_sign') return account.signMessage({ message: { raw: params[0] } })
    if (method === 'eth_sendTransaction')
      return wallet.sendTransaction({ to: params[0].to, data: params[0].data })
    if (method !== 'wallet_switchEthereumChain') return wallet.request({ method, params })
    chain = [network.evm, network.somnia].find(({ chainId }) => chainId === Number(params[0].chainId))
    return null
  }
  return async (page) => {
    await page.exposeFunction('walletRequest', request)
    await page.addInitScript('window.ethereum = { request: (call) => walletRequest(call) }')
  }
}

test('every page fits a phone, is reached by keyboard, and shows its code', async () => {
  const page = await visit('feeds', { width: 360 })
  await page.keyboard.press('Tab')
  for (const title of ['Feeds', 'Verify', 'Bridge', 'Markets', 'Chat', 'Tap game', 'Telemetry']) {
    for (
      let presses = 0;
      (await page.evaluate('document.activeElement.textContent.trim()')) !== title;
      presses++
    ) {
      expect(presses).toBeLessThan(3)
      await page.keyboard.press('Tab')
    }
    await page.keyboard.press('Enter')
    await shows(page.getByRole('heading', { level: 1 }), title)
    await shows(card(page, 'The code behind this page'), /await |const /)
    await expect.poll(() => page.getByText('Loading…').count()).toBe(0)
    expect(await page.evaluate('document.documentElement.scrollWidth')).toBe(360)
  }

  const background = () => page.evaluate('getComputedStyle(document.body).backgroundColor')
  const light = await background()
  await button(page, 'Use the dark theme').click()
  expect(await background()).not.toBe(light)
})

test('an injected wallet signs on all three networks', async () => {
  const account = privateKeyToAccount(generatePrivateKey())
  const page = await visit('bridge', { prepare: injectWallet(account) })
  await button(page, 'Connect wallet').click()
  await page.locator(`header [title="${account.address}"]`).waitFor()

  await button(page, 'Deposit').click()
  await shows(card(page, 'On TRUF.NETWORK'), '10,025 TRUF')
  await button(page, 'Withdraw').click()
  await shows(card(page, 'On TRUF.NETWORK'), '10,000 TRUF')

  await page.getByRole('link', { name: 'Chat' }).click()
  await page.getByLabel('Message', { exact: true }).fill('from my own wallet')
  await button(page, 'Send').click()
  await page.getByRole('log').locator(`[title="${account.address}"]`).waitFor()
})

test('with a config file it shows that network, and has no faucet, simulator or throwaway key', async () => {
  const folder = mkdtempSync(join(tmpdir(), 'attestream-demo-'))
  writeFileSync(join(folder, 'network.json'), JSON.stringify(network))
  const { url, stop } = await startDemo('--config', join(folder, 'network.json'))
  onTestFinished(async () => {
    expect(await stop()).toBe(0)
    rmSync(folder, { recursive: true })
  })

  const page = await visit('feeds', { url })
  await shows(card(page, 'This point’s way'), 'checked again in this browser')
  expect(await page.evaluate('sessionStorage.length')).toBe(0)
  await page.getByPlaceholder('131.5').fill('1')
  await button(page, 'Publish').click()
  await shows(page.getByRole('alert'), 'Connect a wallet first')

  for (const route of [`faucet/${network.truf.signer}`, 'watching/feeds']) {
    expect((await fetch(`${url}api/${route}`, { method: 'POST' })).status).toBe(404)
  }
})

test("the devnet's faucet refuses a bad address, and another site's page", async () => {
  const ask = async (address, headers = {}) =>
    (await fetch(`${inject('url')}api/faucet/${address}`, { method: 'POST', headers })).status
  expect(await ask('0x12')).toBe(400)
  expect(await ask(network.truf.signer, { origin: 'https://elsewhere.example' })).toBe(403)
})
