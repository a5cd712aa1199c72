import { readFileSync } from 'node:fs'
import type { TrufNode, TrufNodeOptions } from '@attestream/devnet'
import { HDNodeWallet } from 'ethers'
import type { Address, Hex } from 'viem'
import { vi } from 'vitest'

// biome-ignore lint/suspicious/noExplicitAny: recorded JSON, compared as a whole
export type Json = any

const wallets = HDNodeWallet.fromPhrase(`${'test '.repeat(11)}junk`, undefined, "m/44'/60'/0'/0")

/** An account of Hardhat's mnemonic, from which the recordings took all their keys. */
export function recordedAccount(index: number) {
  const { address, privateKey } = wallets.deriveChild(index)
  return { address: address as Address, privateKey: privateKey as Hex }
}

/** The steps of `tests/fixtures/recordings/<name>.jsonl`. */
export function loadRecording(name: string): Json[] {
  const text = readFileSync(new URL(`../fixtures/recordings/${name}.jsonl`, import.meta.url), 'utf8')
  return text
    .trim()
    .split('\n')
    .map((line) => JSON.parse(line))
}

/** The `truf` options of a devnet that stands where the recorded node did. */
export const recordedNode = {
  chainId: 'tn-recording',
  validatorKey: recordedAccount(9).privateKey,
  fundedAccounts: [1, 2, 3, 4, 5, 6, 7, 8, 10, 11, 12, 13, 30, 31, 32, 33, 34, 35, 36, 37, 38, 39].map(
    (index) => recordedAccount(index).address,
  ),
  blockTimeMs: 'manual',
  epochSeconds: 600,
  startHeight: 9,
  startTimeMs: 1_797_832_500_000,
} satisfies TrufNodeOptions

/** Posts a body, or its JSON, to a node. */
export async function post(url: string, body: unknown, headers: Record<string, string> = {}) {
  const response = await fetch(`${url}/rpc/v1`, {
    method: 'POST',
    headers,
    body: typeof body === 'string' ? body : JSON.stringify(body),
  })
  return { status: response.status, headers: response.headers, reply: (await response.json()) as Json }
}

/** Makes one JSON-RPC call and returns the whole reply. */
export async function rpc(url: string, method: string, params: unknown = {}): Promise<Json> {
  return (await post(url, { jsonrpc: '2.0', id: 1, method, params })).reply
}

/** Sends a step's recorded bytes, and mines a transaction at the step's height and time. */
export async function replayStep(truf: TrufNode, step: Json): Promise<Json> {
  const reply = rpc(truf.url, step.method, step.params)
  const hash = step.method === 'user.broadcast' && step.reply.result?.tx_hash
  if (hash) {
    const isKnown = async () => 'result' in (await rpc(truf.url, 'user.tx_query', { tx_hash: hash }))
    await vi.waitUntil(isKnown, { timeout: 20_000, interval: 1 })
    await truf.mine({ height: step.height, timeMs: step.timeMs })
  }
  return reply
}
