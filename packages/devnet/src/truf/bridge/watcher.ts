import { type Address, type Hex, numberToHex, toEventSelector } from 'viem'
import type { Context } from '../engine/action.ts'
import { deposit } from './balances.ts'
import type { Bridge } from './bridge.ts'

/** An EIP-1193 provider for the chain that holds the escrows. */
export type EvmProvider = { request(call: { method: string; params?: unknown }): Promise<unknown> }

type Block = { number: Hex; hash: Hex }
type Log = { address: Address; topics: [Hex, Hex, Hex?]; data: Hex; blockNumber: Hex; transactionHash: Hex }
type Sighting = { id: string; log: Log; sender: string }

const DEPOSIT = toEventSelector('Deposit(address,uint256)')
const WITHDRAW = toEventSelector('Withdraw(address,uint256,bytes32)')

/**
 * Follows the escrows' logs, `confirmations` blocks behind the head.
 *
 * A deeper reorganisation makes it read the chain again. It then skips what it has seen, and
 * takes nothing back: the real node does not either.
 */
export class EscrowWatcher {
  readonly #evm: EvmProvider
  readonly #bridges: Map<string, Bridge>
  readonly #confirmations: number
  readonly #seen = new Set<string>()
  #cursor: Block | undefined
  #headHash: Hex | undefined
  #unapplied: Sighting[] = []

  constructor(evm: EvmProvider, bridges: Iterable<Bridge>, confirmations: number) {
    this.#evm = evm
    this.#bridges = new Map([...bridges].map((bridge) => [bridge.escrow.toLowerCase(), bridge]))
    this.#confirmations = confirmations
  }

  get hasNews(): boolean {
    return this.#unapplied.length > 0
  }

  /** Reads the logs that have become deep enough. */
  async poll(): Promise<void> {
    const head = await this.#block('latest')
    if (!head || head.hash === this.#headHash) return
    const cursor = this.#cursor
    const isOnChain = cursor && (await this.#block(cursor.number))?.hash === cursor.hash
    const first = isOnChain ? Number(cursor.number) + 1 : 0
    const last = Number(head.number) - this.#confirmations
    // Read before the logs, so that a reorganisation between the two shows at the next poll.
    const target = last >= first ? await this.#block(numberToHex(last)) : null
    if (target) {
      for (const sighting of await this.#readLogs(numberToHex(first), target.number)) {
        this.#seen.add(sighting.id)
        this.#unapplied.push(sighting)
      }
      this.#cursor = target
    }
    this.#headHash = head.hash
  }

  /** Credits the deposits and marks the claims that have been read. */
  apply(context: Context): void {
    for (const { log, sender } of this.#unapplied) {
      const bridge = this.#bridges.get(log.address.toLowerCase())
      if (!bridge) continue
      const [topic, recipientWord, blockHash = '0x'] = log.topics
      const recipient = `0x${recipientWord.slice(-40)}`
      const external = { hash: log.transactionHash, blockNumber: BigInt(log.blockNumber) }
      if (topic === DEPOSIT) {
        deposit(context, bridge, { from: sender, to: recipient, amount: BigInt(log.data), external })
        continue
      }
      const reward = bridge.epochsByBlockHash.get(blockHash)?.rewards.get(recipient)
      if (reward) reward.claim ??= external
    }
    this.#unapplied = []
  }

  async #readLogs(fromBlock: Hex, toBlock: Hex): Promise<Sighting[]> {
    const filter = { address: [...this.#bridges.keys()], topics: [[DEPOSIT, WITHDRAW]], fromBlock, toBlock }
    const logs = await this.#request<Log[]>('eth_getLogs', [filter])
    const sightings: Sighting[] = []
    let position = 0
    for (const [index, log] of logs.entries()) {
      // A log's place in its transaction survives a move to another block; its index in the block does not.
      position = logs[index - 1]?.transactionHash === log.transactionHash ? position + 1 : 0
      const id = `${log.transactionHash}/${position}`
      if (this.#seen.has(id)) continue
      sightings.push({ id, log, sender: log.topics[0] === DEPOSIT ? await this.#senderOf(log) : '' })
    }
    return sightings
  }

  async #senderOf(log: Log): Promise<string> {
    const { from } = await this.#request<{ from: Address }>('eth_getTransactionByHash', [log.transactionHash])
    return from.toLowerCase()
  }

  #block(tag: Hex | 'latest'): Promise<Block | null> {
    return this.#request('eth_getBlockByNumber', [tag, false])
  }

  #request<Result>(method: string, params: unknown[]): Promise<Result> {
    return this.#evm.request({ method, params }) as Promise<Result>
  }
}
