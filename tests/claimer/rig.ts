import { type BridgeOptions, createBridgeClaimer } from '@attestream/bridge-claimer'
import {
  type ClaimerSource,
  type ClaimOutcome,
  claimerConfigSchema,
  type RunClaimerOptions,
  runClaimer,
} from '@attestream/bridge-claimer/daemon'
import { testTokenAbi } from '@attestream/contracts/testing'
import { createLogger, parseConfig } from '@attestream/daemon-kit/service'
import { startDevnet } from '@attestream/devnet'
import { createClient } from '@attestream/sdk/truf'
import {
  type Address,
  createTestClient,
  custom,
  erc20Abi,
  getAddress,
  publicActions,
  toHex,
  walletActions,
} from 'viem'
import { privateKeyToAccount } from 'viem/accounts'
import { onTestFinished, vi } from 'vitest'
import { startFaultyProxy } from '../support/faulty-proxy.ts'

type BridgeId = 'eth_truf' | 'eth_usdc'

export const until = (condition: () => unknown) => vi.waitUntil(condition, { timeout: 40_000, interval: 20 })

/** A devnet whose epochs close by hand. TN sees a payment only after `confirmations`, so by default never. */
export async function startRig(confirmations = 1000) {
  const devnet = await startDevnet({ somnia: false, truf: { epochSeconds: 'manual', confirmations } })
  const { chainId, chain } = devnet.evm
  const owner = devnet.accounts[0].address
  const node = createTestClient({
    mode: 'hardhat',
    chain,
    account: owner,
    transport: custom(devnet.evm, { retryCount: 0 }),
    cacheTime: 0,
  })
    .extend(publicActions)
    .extend(walletActions)
  const account = privateKeyToAccount(devnet.accounts[5].privateKey)
  const truf = createClient({ network: { endpoint: devnet.truf.url }, signer: account })
  const { bridges } = devnet.contracts
  const bridgeOf = (id: BridgeId) => ({ id, chainId, address: bridges[id].bridge })
  let recipients = 0

  return {
    devnet,
    node,
    account,
    truf,
    bridgeOf,
    claimer: (
      changes: Partial<Parameters<typeof createBridgeClaimer>[0]> = {},
      bridge: Partial<BridgeOptions> = {},
    ) =>
      createBridgeClaimer({
        truf,
        publicClient: node,
        wallet: account,
        bridge: { ...bridgeOf('eth_truf'), ...bridge },
        ...changes,
      }),
    async claimAsRival(recipient: Address) {
      const rival = this.claimer({ wallet: privateKeyToAccount(devnet.accounts[6].privateKey) })
      return rival.claim((await rival.getProofs(recipient))[0]!)
    },
    /** Makes the `eth_truf` token refuse a recipient, or accept them again. */
    setBlocked: (recipient: Address, isBlocked: boolean) =>
      node.writeContract({
        address: bridges.eth_truf.token,
        abi: testTokenAbi,
        functionName: 'setBlocked',
        args: [recipient, isBlocked],
      }),
    /** The devnet's TN, with some answers changed. */
    trufWith: (changes: Partial<ClaimerSource>): ClaimerSource => ({
      getWithdrawalProof: truf.getWithdrawalProof.bind(truf),
      listWalletRewards: truf.listWalletRewards.bind(truf),
      listEpochs: truf.listEpochs.bind(truf),
      getEpochRewards: truf.getEpochRewards.bind(truf),
      ...changes,
    }),
    newRecipient: () => getAddress(toHex(0xa0000 + ++recipients, { size: 20 })),
    /** Closes an epoch that pays these amounts to new recipients, and returns them. */
    async withdraw(amounts: bigint[], bridge: BridgeId = 'eth_truf') {
      const withdrawals = amounts.map((amount) => ({ recipient: this.newRecipient(), amount }))
      await devnet.truf.seedWithdrawals({ bridge, withdrawals })
      await devnet.truf.closeEpochs()
      return withdrawals.map(({ recipient }) => recipient)
    },
    balances: (holders: Address[], bridge: BridgeId = 'eth_truf') =>
      Promise.all(
        holders.map((holder) =>
          node.readContract({
            address: bridges[bridge].token,
            abi: erc20Abi,
            functionName: 'balanceOf',
            args: [holder],
          }),
        ),
      ),
    sentCount: () => node.getTransactionCount({ address: account.address }),
    async startProxy(maxLogRange?: number) {
      const proxy = await startFaultyProxy({ target: devnet.evm.url, maxLogRange })
      onTestFinished(() => proxy.close())
      return proxy
    },
    /** A config file's content. Each bridge is `eth_truf` unless it says otherwise. */
    config: (bridgeSettings: object[], chainSettings: object = {}, rest: object = {}) => ({
      version: 1,
      database: ':memory:',
      truf: { endpoint: devnet.truf.url },
      pollSeconds: 0.05,
      chains: [{ chainId, rpcUrls: [devnet.evm.url], pollSeconds: 0.02, ...chainSettings }],
      bridges: bridgeSettings.map((settings) => ({ ...bridgeOf('eth_truf'), ...settings })),
      ...rest,
    }),
    /** Starts the daemon in this process. */
    start(config: object, options: Partial<RunClaimerOptions> = {}) {
      const outcomes: ClaimOutcome[] = []
      const log: Record<string, string>[] = []
      const stopping = new AbortController()
      const done = runClaimer({
        config: parseConfig(config, claimerConfigSchema),
        mode: 'once',
        account,
        signal: stopping.signal,
        logger: createLogger({ format: 'json', write: (line) => log.push(JSON.parse(line)) }),
        onOutcome: (outcome) => outcomes.push(outcome),
        ...options,
      })
      onTestFinished(async () => {
        stopping.abort()
        await done.catch(() => {})
      })
      return {
        done,
        log,
        outcomes,
        statusOf: (recipient: Address) =>
          outcomes.findLast((outcome) => outcome.recipient === recipient)?.status,
        /** The value of the series that starts with these words. */
        async metric(series: string) {
          const url = log.find((line) => line.url)?.url
          const lines = url ? (await (await fetch(`${url}/metrics`)).text()).split('\n') : []
          return Number(
            lines
              .find((line) => line.startsWith(`attestream_${series}`))
              ?.split(' ')
              .at(-1),
          )
        },
      }
    },
  }
}

export type Rig = Awaited<ReturnType<typeof startRig>>
