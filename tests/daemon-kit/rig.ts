import { testTokenAbi, testTokenBytecode } from '@attestream/contracts/testing'
import { chainConfigSchema, connectChain, type Outbox, openOutbox } from '@attestream/daemon-kit/outbox'
import { createLogger, startService } from '@attestream/daemon-kit/service'
import type { EvmChain } from '@attestream/devnet'
import {
  createTestClient,
  custom,
  encodeFunctionData,
  type Hex,
  parseEther,
  parseGwei,
  parseTransaction,
  publicActions,
  walletActions,
} from 'viem'
import { generatePrivateKey, privateKeyToAccount } from 'viem/accounts'
import { onTestFinished, vi } from 'vitest'
import { type Intercept, startFaultyProxy } from '../support/faulty-proxy.ts'

export const patiently = { timeout: 30_000, interval: 10 }

/** A funded key, a token to mint, and an outbox that reaches the chain through a proxy. Blocks are made by hand. */
export async function createRig(evm: EvmChain, settings: object = {}) {
  const node = createTestClient({ mode: 'hardhat', chain: evm.chain, transport: custom(evm), cacheTime: 0 })
    .extend(publicActions)
    .extend(walletActions)
  const owner = evm.accounts[0]!.address
  const account = privateKeyToAccount(generatePrivateKey())
  await node.setAutomine(true)
  await node.setBalance({ address: account.address, value: parseEther('10') })
  await node.setNextBlockBaseFeePerGas({ baseFeePerGas: parseGwei('1') })
  const deployment = { abi: testTokenAbi, bytecode: testTokenBytecode, args: ['T', 'T', 18] } as const
  const hash = await node.deployContract({ ...deployment, account: owner })
  const token = (await node.getTransactionReceipt({ hash })).contractAddress!
  await node.setAutomine(false)

  const proxy = await startFaultyProxy({ target: evm.url })
  const broadcasts: Hex[] = []
  proxy.intercept = (call, forward) => {
    if (call.method === 'eth_sendRawTransaction') broadcasts.push(call.params[0] as Hex)
    return rig.intercept?.(call, forward)
  }
  const log: string[] = []
  const logger = createLogger({ level: 'debug', write: (line) => log.push(line) })
  const serviceConfig = { database: ':memory:', log: { level: 'info' as const }, drainSeconds: 30 }
  const service = await startService({ name: 'test', config: serviceConfig, logger })
  const config = { chainId: evm.chainId, rpcUrls: [proxy.url], pollSeconds: 0.02, ...settings }
  let crash = async () => {}

  const rig = {
    node,
    owner,
    account,
    token,
    proxy,
    service,
    log,
    intercept: undefined as Intercept | undefined,
    outbox: undefined as unknown as Outbox,
    /** Asks the running outbox to drain. */
    stop: async () => {},
    /** Drops the running outbox without a drain, and opens another on the same journal. */
    async restart(changes: object = {}) {
      await crash()
      const [stopping, dead] = [new AbortController(), new AbortController()]
      const lease = (await service.store.tryLease('key'))!
      const chain = connectChain(chainConfigSchema.parse({ ...config, ...changes }), {
        logger,
        signal: dead.signal,
      })
      rig.outbox = await openOutbox({ service, database: lease, chain, account })
      const running = rig.outbox.run(stopping.signal)
      rig.stop = () => {
        stopping.abort()
        return running
      }
      crash = async () => {
        dead.abort()
        await lease.release()
        await running
      }
    },
    crash: () => crash(),
    /** Minting is not idempotent, so the balance counts how often each call ran. */
    mint: (key: string, amount = 1n) =>
      rig.outbox.enqueue({
        key,
        to: token,
        data: encodeFunctionData({
          abi: testTokenAbi,
          functionName: 'mint',
          args: [account.address, amount],
        }),
      }),
    minted: () =>
      node.readContract({
        address: token,
        abi: testTokenAbi,
        functionName: 'balanceOf',
        args: [account.address],
      }),
    /** Each distinct transaction that was broadcast, oldest first. */
    sent: () => [...new Set(broadcasts)].map((raw) => ({ ...parseTransaction(raw), raw })),
    nonce: (blockTag: 'latest' | 'pending' = 'latest') =>
      node.getTransactionCount({ address: account.address, blockTag }),
    async mine(baseFeeGwei = '1') {
      await node.setNextBlockBaseFeePerGas({ baseFeePerGas: parseGwei(baseFeeGwei) })
      await evm.request({ method: 'evm_mine' })
    },
    until: (condition: () => unknown) => vi.waitUntil(condition, patiently),
    untilPooled: (nonce: number) => rig.until(async () => (await rig.nonce('pending')) === nonce),
    untilState: (key: string, state: string) =>
      rig.until(async () => (await rig.outbox.get(key))?.state === state),
    untilSettled: (key: string) =>
      vi.waitUntil(async () => {
        const intent = (await rig.outbox.get(key))!
        return /confirmed|failed/.test(intent.state) && intent
      }, patiently),
    /** Lets the outbox read the chain a few more times, to show that it then does nothing. */
    async steps(count = 4) {
      const target = (proxy.calls.eth_getBalance ?? 0) + count
      await rig.until(() => proxy.calls.eth_getBalance! >= target)
    },
    async mineUntilSettled(key: string, baseFeeGwei?: string) {
      await rig.until(async () => {
        await rig.mine(baseFeeGwei)
        await rig.steps(1)
        return /confirmed|failed/.test((await rig.outbox.get(key))!.state)
      })
      return rig.untilSettled(key)
    },
  }
  onTestFinished(async () => {
    await crash()
    await Promise.all([service.close(), proxy.close()])
  })
  await rig.restart()
  return rig
}
