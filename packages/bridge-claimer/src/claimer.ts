import { AttestreamError, InvalidInputError } from '@attestream/attestation-verifier'
import { toChecksumAddress } from '@attestream/attestation-verifier/codec'
import { poll, withDeadline } from '@attestream/sdk/async'
import { NodeUnreachableError } from '@attestream/sdk/truf'
import { type Address, type Hex, zeroAddress } from 'viem'
import { resolveBridge } from './bridge.ts'
import { sendClaim } from './chain/claim.ts'
import { type Inspection, Inspector } from './chain/inspector.ts'
import { describeCause, request } from './chain/rpc.ts'
import { connectSender, type Sender } from './chain/wallet.ts'
import {
  AlreadyClaimedError,
  BridgeNotDeployedError,
  ChainMismatchError,
  ChainReadError,
  ClaimIncompleteError,
  ClaimNotSentError,
  WithdrawalNotFoundError,
} from './errors.ts'
import { ZeroRecipientError } from './proof/errors.ts'
import { fetchProofs } from './proof/fetch.ts'
import type { WithdrawalProof } from './proof/types.ts'
import type { BridgeClaimer, BridgeClaimerOptions } from './types.ts'
import { readWithdrawals, type Withdrawal, type WithdrawalStatus } from './withdrawals.ts'

const connectTimeoutMs = 600_000

type Signal = AbortSignal | undefined
type Inspect = (proof: WithdrawalProof) => Promise<Inspection>

/** Makes a claimer for one bridge. It sends claims only there, whatever a proof says. */
export function createBridgeClaimer(options: BridgeClaimerOptions): BridgeClaimer {
  const { truf, publicClient: client, wallet } = options
  const bridge = resolveBridge(options.bridge)

  // Asked anew for each operation, since a browser's provider can change chain at any time.
  async function checkChain(signal: Signal): Promise<void> {
    const found = Number(await request<Hex>({ client, signal }, 'eth_chainId', []))
    if (found !== bridge.chainId) throw new ChainMismatchError('public client', found, bridge.chainId)
  }

  function startInspecting(signal: Signal): Inspect {
    const inspector = new Inspector({ client, signal }, bridge)
    let checked: Promise<void> | undefined
    return async (proof) => {
      checked ??= checkChain(signal)
      await checked
      return inspector.inspect(proof)
    }
  }

  async function getSender(signal: Signal): Promise<Sender> {
    if (!wallet) throw new InvalidInputError('This claimer only reads. Give createBridgeClaimer a wallet.')
    await checkChain(signal)
    const connecting = { what: 'the wallet to connect', timeoutMs: connectTimeoutMs, signal }
    return withDeadline(() => connectSender(wallet, client, bridge.chainId), connecting).catch(
      (error: unknown) => {
        throw error instanceof AttestreamError ? error : new ClaimNotSentError(describeCause(error), error)
      },
    )
  }

  async function getWithdrawal(wallet: Address, hash: string, signal: Signal): Promise<Withdrawal> {
    const txHash = /^(?:0x)?([0-9a-f]{64})$/.exec(hash.trim().toLowerCase())?.[1]
    if (!txHash) throw new InvalidInputError("txHash must be the withdrawal's TN transaction: 64 hex digits.")
    const reader = { truf, bridge, signal, inspect: startInspecting(signal) }
    const [withdrawal] = await readWithdrawals(reader, { wallet, txHash, limit: 1 })
    if (!withdrawal) throw new WithdrawalNotFoundError(wallet, `withdrawal ${txHash}`)
    return withdrawal
  }

  async function findClaimable(recipient: Address, signal: Signal): Promise<WithdrawalProof | undefined> {
    const inspect = startInspecting(signal)
    const { proofs, malformed } = await fetchProofs(truf, bridge, recipient, signal)
    let refusal: Error | undefined = malformed[0]
    for (const proof of proofs) {
      const inspection = await inspect(proof)
      if (inspection.status === 'claimable') return proof
      if (inspection.status === 'blocked') refusal ??= inspection.error
    }
    if (refusal) throw refusal
    return undefined
  }

  const claimer: BridgeClaimer = {
    bridge,
    async getProofs(recipient, { signal } = {}) {
      const { proofs, malformed } = await fetchProofs(truf, bridge, toChecksumAddress(recipient), signal)
      if (malformed[0]) throw malformed[0]
      return proofs
    },
    inspect: (proof, { signal } = {}) => startInspecting(signal)(proof),
    async claim(proof, claimOptions = {}) {
      const { signal } = claimOptions
      const sender = await getSender(signal)
      return sendClaim({ reader: { client, signal }, bridge, sender }, proof, claimOptions)
    },
    async getWithdrawals(owner, { signal, limit = 100 } = {}) {
      if (!Number.isInteger(limit) || limit < 1) throw new InvalidInputError('limit must be 1 or more.')
      const reader = { truf, bridge, signal, inspect: startInspecting(signal) }
      return readWithdrawals(reader, { wallet: toChecksumAddress(owner), limit })
    },
    async getStatus({ wallet: owner, txHash, signal }) {
      return (await getWithdrawal(toChecksumAddress(owner), txHash, signal)).status
    },
    async waitForClaimable({ wallet: owner, txHash, timeoutMs = 3_600_000, intervalMs, signal, onStatus }) {
      const address = toChecksumAddress(owner)
      let lastStatus: WithdrawalStatus | undefined
      async function check(signal: AbortSignal): Promise<WithdrawalProof | undefined> {
        if (txHash === undefined) return findClaimable(address, signal)
        const withdrawal = await getWithdrawal(address, txHash, signal)
        if (withdrawal.status !== lastStatus) onStatus?.(withdrawal.status, withdrawal)
        lastStatus = withdrawal.status
        if (withdrawal.status === 'claimed') throw new AlreadyClaimedError(withdrawal.txHash)
        if (withdrawal.error) throw withdrawal.error
        return withdrawal.status === 'claimable' ? withdrawal.proof : undefined
      }
      return poll(rideOutOutages(check), {
        what: `a withdrawal of ${address} to become claimable`,
        timeoutMs,
        intervalMs: intervalMs ?? 250,
        maxIntervalMs: intervalMs ?? 10_000,
        signal,
      })
    },
    async withdrawAndClaim({ amount, recipient, ...wait }) {
      const { signal } = wait
      // What can be known to stop the claim stops the withdrawal, which cannot be undone.
      const sender = await getSender(signal)
      const to = toChecksumAddress(recipient ?? sender.address)
      if (to === zeroAddress) throw new ZeroRecipientError()
      const code = await request({ client, signal }, 'eth_getCode', [bridge.address, 'latest'])
      if (code === '0x') throw new BridgeNotDeployedError(bridge.address)

      const txHash = await truf.withdraw(bridge.id, amount, to, { signal })
      try {
        const proof = await claimer.waitForClaimable({ ...wait, wallet: to, txHash })
        return { ...(await claimer.claim(proof, { signal })), txHash }
      } catch (error) {
        if (error instanceof AlreadyClaimedError) return { status: 'already-claimed', txHash }
        throw new ClaimIncompleteError(txHash, error)
      }
    },
  }
  return claimer
}

/** A wait of many minutes should outlast a short outage, or a gateway's node that is a block behind. */
function rideOutOutages<Value>(
  check: (signal: AbortSignal) => Promise<Value | undefined>,
): (signal: AbortSignal) => Promise<Value | undefined> {
  const passing = [ChainReadError, NodeUnreachableError, WithdrawalNotFoundError]
  let failures = 0
  return async (signal) => {
    try {
      const value = await check(signal)
      failures = 0
      return value
    } catch (error) {
      if (++failures < 6 && passing.some((kind) => error instanceof kind)) return undefined
      throw error
    }
  }
}
