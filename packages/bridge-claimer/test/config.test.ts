import { claimerConfigSchema } from '@attestream/bridge-claimer/daemon'
import { parseConfig } from '@attestream/daemon-kit/service'
import { expect, test } from 'vitest'

const wallet = '0xdF3e18d64BC6A983f673Ab319CCaE4f1a57C7097'
const chain = { chainId: 1, rpcUrls: ['http://127.0.0.1:8545'] }
const bridge = { id: 'eth_usdc', recipients: 'all' }
const parse = (changes: object) =>
  parseConfig(
    {
      version: 1,
      truf: { endpoint: 'http://127.0.0.1:8484' },
      chains: [chain],
      bridges: [bridge],
      ...changes,
    },
    claimerConfigSchema,
  )
const withBridge = (changes: object) => ({ bridges: [{ ...bridge, ...changes }] })

test("TRUF's own bridges need only their id", () => {
  expect(
    parse({ bridges: [bridge, { id: 'ethereum', recipients: [wallet.toLowerCase()] }] }).bridges,
  ).toMatchObject([
    { chainId: 1, address: '0x67f087bC88E36721919A4531b83C62C5022Ca810', kind: 'truf', recipients: 'all' },
    { kind: 'reward-distributor', recipients: [wallet], maxPosterFeeWei: 10n ** 16n },
  ])
})

test.each<[object, string]>([
  [{ version: 2 }, 'version: Expected 1'],
  [{ key: `0x${'ab'.repeat(32)}` }, 'key: Expected {"env"'],
  [{ key: { env: 'ab'.repeat(32) } }, 'key.env: Expected the name of an environment variable'],
  [{ chains: [chain, chain] }, 'chains[1].chainId: Listed twice'],
  [{ chains: [{ ...chain, maxFeeGwei: '1,5' }] }, 'chains[0].maxFeeGwei: Expected a decimal'],
  [{ chains: [{ ...chain, maxFeeGwei: '1.2.3' }] }, 'chains[0].maxFeeGwei: Expected a decimal'],
  [{ chains: [{ ...chain, maxFeeGwei: 0 }] }, 'chains[0].maxFeeGwei: Expected a fee above zero'],
  [{ chains: [{ ...chain, rpcUrls: ['ws://127.0.0.1'] }] }, 'chains[0].rpcUrls[0]: Expected an http'],
  [{ bridges: [bridge, bridge] }, 'bridges[1]: The same bridge as bridges[0]'],
  [withBridge({ recipients: undefined }), 'bridges[0].recipients: Expected "all" or a list'],
  [withBridge({ recipients: [wallet, wallet.replace('dF', 'Df')] }), 'bridges[0].recipients[1]: Expected 0x'],
  [withBridge({ minAmount: '1' }), 'bridges[0].minAmount: Unknown key'],
  [withBridge({ minAmountBaseUnits: 1e18 }), 'bridges[0].minAmountBaseUnits:'],
  [withBridge({ id: 'hoodi_tt' }), 'bridges[0].chainId: Chain 560048 is not under "chains"'],
  [withBridge({ id: 'mine' }), 'bridges[0].address: The bridge "mine"'],
  [withBridge({ chainId: 31337 }), 'bridges[0].address:'],
  [withBridge({ id: 'ethereum', batchClaimer: wallet }), 'bridges[0].batchClaimer: Only'],
])('names the key that is wrong (%#)', (changes, message) => {
  expect(() => parse(changes)).toThrow(message)
  expect(() => parse(changes)).not.toThrow('abab')
})
