import { AttestreamError } from '@attestream/attestation-verifier'
import { trufBridgeAbi } from '@attestream/contracts'
import { TimeoutError, withDeadline } from '@attestream/sdk/async'
import { type Address, encodeFunctionData, type Hex, hexToNumber, numberToHex, slice } from 'viem'
import type { Bridge } from '../bridge.ts'
import {
  BridgeNotDeployedError,
  ClaimRevertedError,
  PosterFeeTooHighError,
  UnexpectedBridgeError,
} from '../errors.ts'
import { checkLeaf, recoverVotes, selectSignatures } from '../proof/check.ts'
import type { WithdrawalProof } from '../proof/types.ts'
import { claimWithdrawalAbi, rewardDistributorAbi } from './abi.ts'
import { type ClaimTransaction, call, type Reader, request } from './rpc.ts'
import { hasWithdrawLog } from './withdraw-logs.ts'

/** What the bridge would do with a proof now. */
export type Inspection =
  | { status: 'claimable'; transaction: ClaimTransaction }
  | { status: 'claimed' }
  | { status: 'awaiting-root' }
  | { status: 'blocked'; error: AttestreamError }

type InspectorOptions = {
  sender?: Address | undefined
  blockNumber?: bigint
  /** A limit on all searches of logs together. A rejected claim that they have not explained is `blocked`. */
  logSearchMs?: number
}

const paidBefore = /already ?(been )?(processed|claimed|withdrawn|paid)/i

const gettersAbi = [...trufBridgeAbi, ...rewardDistributorAbi]

/** Judges proofs against a bridge. It remembers the contract's settings, so make one for each round of work. */
export class Inspector {
  readonly #reader: Reader
  readonly #bridge: Bridge
  readonly #sender: Address | undefined
  readonly #block: Hex | 'latest'
  readonly #logSearchMs: number | undefined
  #logSearchEndsAtMs: number | undefined
  readonly #reads = new Map<string, Promise<unknown>>()

  constructor(reader: Reader, bridge: Bridge, options: InspectorOptions = {}) {
    this.#reader = reader
    this.#bridge = bridge
    this.#sender = options.sender
    this.#logSearchMs = options.logSearchMs
    this.#block = options.blockNumber === undefined ? 'latest' : numberToHex(options.blockNumber)
  }

  /** Throws when the chain cannot be read: that never passes for a verdict. */
  async inspect(proof: WithdrawalProof): Promise<Inspection> {
    const { chainId, address, kind } = this.#bridge
    if (proof.chainId !== chainId || proof.contract.toLowerCase() !== address.toLowerCase()) {
      return blocked(new UnexpectedBridgeError(proof, this.#bridge))
    }
    const leaf = attempt(() => checkLeaf(proof))
    if (leaf instanceof AttestreamError) return blocked(leaf)
    const code = await this.#once('code', () => request(this.#reader, 'eth_getCode', [address, this.#block]))
    if (code === '0x') return blocked(new BridgeNotDeployedError(address))
    return kind === 'reward-distributor' ? this.#inspectReward(proof, leaf) : this.#inspectSigned(proof)
  }

  async #inspectSigned(proof: WithdrawalProof): Promise<Inspection> {
    const selected = await this.#selectSignatures(proof)
    const isShort = selected instanceof AttestreamError
    // A proof that its signers have left may still have been paid, which the bridge may say first.
    const transaction = this.#encodeSigned(proof, isShort ? [] : selected)
    const revert = await this.#simulate(transaction, proof)
    if (revert === undefined) return isShort ? blocked(selected) : { status: 'claimable', transaction }
    if (paidBefore.test(revert) || (await this.#searchLogs(proof))) return { status: 'claimed' }
    return blocked(isShort ? selected : new ClaimRevertedError(revert))
  }

  async #searchLogs(proof: WithdrawalProof): Promise<boolean> {
    const search = (signal: AbortSignal | undefined): Promise<boolean> =>
      hasWithdrawLog({ ...this.#reader, signal }, this.#bridge, proof, this.#block)
    const { signal } = this.#reader
    if (this.#logSearchMs === undefined) return search(signal)
    this.#logSearchEndsAtMs ??= Date.now() + this.#logSearchMs
    const timeoutMs = this.#logSearchEndsAtMs - Date.now()
    if (timeoutMs <= 0) return false
    return withDeadline(search, { what: 'the logs', timeoutMs, signal }).catch((error: unknown) => {
      if (error instanceof TimeoutError) return false
      throw error
    })
  }

  /** Exactly the required number of the contract's signers, ascending, which suits any contract's rules. */
  async #selectSignatures(proof: WithdrawalProof): Promise<Hex[] | AttestreamError> {
    const { address, kind, signers } = this.#bridge
    const required = await this.#readWord('getRequiredSigners')
    if (required === undefined && kind === 'truf') return new BridgeNotDeployedError(address)
    const votes = await this.#once(`${proof.root}${proof.blockHash}${proof.signatures}`, async () =>
      recoverVotes(proof),
    )
    const trusted = new Set<Address>()
    for (const { signer } of votes.signed) {
      const status = await this.#readWord('getSignerStatus', signer)
      if (status === undefined ? (signers?.includes(signer) ?? true) : status === 1n) trusted.add(signer)
    }
    const count = required === undefined ? undefined : Number(required)
    return attempt(() => selectSignatures(votes, trusted, count ?? 1).signatures.slice(0, count))
  }

  #encodeSigned(
    { recipient, amount, blockHash, root, path }: WithdrawalProof,
    signatures: Hex[],
  ): ClaimTransaction {
    const split = signatures.map((bytes) => ({
      v: hexToNumber(slice(bytes, 64)),
      r: slice(bytes, 0, 32),
      s: slice(bytes, 32, 64),
    }))
    const args = [recipient, amount, blockHash, root, path, split] as const
    const data =
      this.#bridge.kind === 'truf'
        ? encodeFunctionData({ abi: trufBridgeAbi, functionName: 'withdraw', args })
        : encodeFunctionData({ abi: claimWithdrawalAbi, args })
    return { to: this.#bridge.address, data, value: 0n }
  }

  async #inspectReward(proof: WithdrawalProof, leaf: Hex): Promise<Inspection> {
    const { address, maxPosterFeeWei } = this.#bridge
    const { recipient, amount, blockHash, root, path } = proof
    const poster = await this.#readWord('rewardPoster', root)
    const fee = await this.#readWord('posterFee')
    if (poster === undefined || fee === undefined) return blocked(new BridgeNotDeployedError(address))
    if (poster === 0n) return { status: 'awaiting-root' }
    const isPaid =
      (await this.#readWord('isLeafRewardClaimed', root, leaf)) ??
      (await this.#readWord('isRewardClaimed', root, leaf))
    if (isPaid === 1n) return { status: 'claimed' }
    if (fee > maxPosterFeeWei) return blocked(new PosterFeeTooHighError(fee, maxPosterFeeWei))

    const args = [recipient, amount, blockHash, root, path] as const
    const data = encodeFunctionData({ abi: rewardDistributorAbi, functionName: 'claimReward', args })
    const transaction = { to: address, data, value: fee }
    // Only an account that holds the fee can simulate this call.
    const revert = this.#sender && (await this.#simulate(transaction, proof))
    if (revert === undefined) return { status: 'claimable', transaction }
    return paidBefore.test(revert) ? { status: 'claimed' } : blocked(new ClaimRevertedError(revert))
  }

  async #simulate(
    transaction: ClaimTransaction,
    { recipient }: WithdrawalProof,
  ): Promise<string | undefined> {
    return (await call(this.#reader, { ...transaction, from: this.#sender ?? recipient }, this.#block)).revert
  }

  /** A getter's one-word result, or `undefined` if the contract has no such getter. */
  #readWord(functionName: string, ...args: Hex[]): Promise<bigint | undefined> {
    return this.#once(`${functionName}(${args})`, async () => {
      const data = encodeFunctionData({ abi: gettersAbi as readonly unknown[], functionName, args })
      const { output } = await call(this.#reader, { to: this.#bridge.address, data }, this.#block)
      return output?.length === 66 ? BigInt(output) : undefined
    })
  }

  #once<Value>(key: string, read: () => Promise<Value>): Promise<Value> {
    const known = this.#reads.get(key) as Promise<Value> | undefined
    if (known) return known
    const reading = read()
    this.#reads.set(key, reading)
    reading.catch(() => this.#reads.delete(key))
    return reading
  }
}

function blocked(error: AttestreamError): Inspection {
  return { status: 'blocked', error }
}

function attempt<Value>(check: () => Value): Value | AttestreamError {
  try {
    return check()
  } catch (error) {
    if (error instanceof AttestreamError) return error
    throw error
  }
}
