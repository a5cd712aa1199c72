import type { AttestreamError } from '@attestream/attestation-verifier'
import type { BridgeHistory, BridgeSource } from '@attestream/sdk/truf'
import { base64, hex } from '@scure/base'
import type { Address, Hex } from 'viem'
import type { Bridge } from './bridge.ts'
import type { Inspection } from './chain/inspector.ts'
import { fetchProofs, type ProofSource } from './proof/fetch.ts'
import type { WithdrawalProof } from './proof/types.ts'

/**
 * A withdrawal's progress, in order. `pending-epoch`: its epoch is open. `awaiting-signatures`: the epoch has
 * closed, and the node serves no proof yet. `awaiting-root`: a custodial bridge has not been given the root.
 * `claimable`, or `blocked` if the bridge would reject the proof. `claimed`: the recipient has been paid.
 */
export type WithdrawalStatus =
  'pending-epoch' | 'awaiting-signatures' | 'awaiting-root' | 'claimable' | 'blocked' | 'claimed'

/** One withdrawal from TN. Those to one recipient in one epoch share a proof, and are paid together. */
export type Withdrawal = {
  /** Its TN transaction, as 64 hex digits. */
  txHash: string
  sender: Address | null
  recipient: Address
  /** In the token's base units. */
  amount: bigint
  height: number
  /** Unix seconds. */
  time: number
  status: WithdrawalStatus
  proof?: WithdrawalProof
  /** Why it is `blocked`. */
  error?: AttestreamError
  /** The EVM transaction that paid it, once TN has seen that. */
  claimHash?: Hex
}

export type WithdrawalReader = {
  truf: ProofSource & Pick<BridgeSource, 'iterateHistory' | 'listEpochs'>
  bridge: Bridge
  inspect(proof: WithdrawalProof): Promise<Inspection>
  signal: AbortSignal | undefined
}

type Selection = { wallet: Address; limit: number; txHash?: string | undefined }

/** The wallet's withdrawals, as sender or recipient, newest first. */
export async function readWithdrawals(reader: WithdrawalReader, selection: Selection): Promise<Withdrawal[]> {
  const { truf, bridge, signal } = reader
  let rows = await readHistory(reader, selection)
  const proofsOf = new Map<Address, WithdrawalProof[]>()
  for (const { status, to_address: recipient } of rows) {
    if (status !== 'completed' || proofsOf.has(recipient)) continue
    const { proofs, malformed } = await fetchProofs(truf, bridge, recipient, signal)
    if (malformed[0]) throw malformed[0]
    proofsOf.set(recipient, proofs)
  }
  // A row that was claimed just before the proofs were read would be matched with a later epoch's.
  if (proofsOf.size > 0) rows = await readHistory(reader, selection)

  const lastClosedHeight = await readLastClosedHeight(reader, rows)
  const inspections = new Map<WithdrawalProof, Inspection>()
  const withdrawals: Withdrawal[] = []
  for (const row of rows) {
    const withdrawal = toWithdrawal(row, lastClosedHeight)
    // Rows carry no epoch, and amounts are merged. A withdrawal is in the first epoch to close after it.
    const candidates = row.status === 'completed' ? proofsOf.get(row.to_address) : undefined
    const proof = candidates?.find(({ closedAtHeight = 0 }) => closedAtHeight >= row.block_height)
    if (proof) {
      const inspection = inspections.get(proof) ?? (await reader.inspect(proof))
      inspections.set(proof, inspection)
      withdrawal.proof = proof
      withdrawal.status = inspection.status
      if (inspection.status === 'blocked') withdrawal.error = inspection.error
    }
    withdrawals.push(withdrawal)
  }
  return withdrawals
}

async function readHistory(
  { truf, bridge, signal }: WithdrawalReader,
  { wallet, limit, txHash }: Selection,
): Promise<BridgeHistory[]> {
  const rows: BridgeHistory[] = []
  for await (const row of truf.iterateHistory(bridge.id, wallet, { signal })) {
    if (row.type !== 'withdrawal' || (txHash && toHexDigits(row.internal_tx_hash) !== txHash)) continue
    if (rows.push(row) >= limit) break
  }
  return rows
}

/** An epoch starts at the height where the one before it closed. */
async function readLastClosedHeight(reader: WithdrawalReader, rows: BridgeHistory[]): Promise<number> {
  const oldest = rows.findLast((row) => row.status === 'pending_epoch')
  if (!oldest) return -1
  const options = { after: oldest.block_height - 1, limit: 2, signal: reader.signal }
  return (await reader.truf.listEpochs(reader.bridge.id, options)).at(-1)?.startHeight ?? -1
}

function toWithdrawal(row: BridgeHistory, lastClosedHeight: number): Withdrawal {
  const isOpen = row.status === 'pending_epoch' && row.block_height > lastClosedHeight
  const unclaimed = isOpen ? 'pending-epoch' : 'awaiting-signatures'
  return {
    txHash: toHexDigits(row.internal_tx_hash),
    sender: row.from_address,
    recipient: row.to_address,
    amount: BigInt(row.amount),
    height: row.block_height,
    time: row.block_timestamp,
    status: row.status === 'claimed' ? 'claimed' : unclaimed,
    ...(row.external_tx_hash && { claimHash: `0x${toHexDigits(row.external_tx_hash)}` }),
  }
}

function toHexDigits(encoded: string | null): string {
  return hex.encode(base64.decode(encoded ?? ''))
}
