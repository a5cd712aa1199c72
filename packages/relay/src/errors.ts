import { AttestreamError } from '@attestream/attestation-verifier'
import type { IntentFailure } from '@attestream/daemon-kit/outbox'
import type { Address, Hex } from 'viem'

/** Another attestation would pass a daily budget. `feed` is set when the budget is that feed's own. */
export class BudgetSpentError extends AttestreamError {
  override readonly name = 'BudgetSpentError'
  readonly feed: string | undefined

  constructor(budgetTruf: string, resumesAtMs: number | undefined, feed?: string) {
    const key = feed === undefined ? 'truf.dailyBudgetTruf' : `feeds.${feed}.source.dailyBudgetTruf`
    const wait = resumesAtMs === undefined ? '' : `, or wait until ${new Date(resumesAtMs).toISOString()}`
    super(
      'BUDGET_SPENT',
      `Another attestation would pass the daily budget of ${budgetTruf} TRUF. Raise ${key}${wait}.`,
    )
    this.feed = feed
  }
}

/** The account on TN cannot pay for an attestation. */
export class TrufBalanceLowError extends AttestreamError {
  override readonly name = 'TrufBalanceLowError'

  constructor(account: Address, balanceTruf: string) {
    super(
      'TRUF_BALANCE_LOW',
      `${account} has ${balanceTruf} TRUF on TN, too little for an attestation. Fund it.`,
    )
  }
}

/** An attestation was paid for, and no target would take it. */
export class UnusableAttestationError extends AttestreamError {
  override readonly name = 'UnusableAttestationError'

  constructor(requestId: string, reason: string) {
    super(
      'UNUSABLE_ATTESTATION',
      `Attestation ${requestId} is of no use, and its record will not be paid for again. ${reason}`,
    )
  }
}

/** A feed's last attestations were all of no use, so it buys none for a while. */
export class FeedRestingError extends AttestreamError {
  override readonly name = 'FeedRestingError'

  constructor(useless: number, untilMs: number) {
    super(
      'FEED_RESTING',
      `The last ${useless} attestations were of no use, so none is bought until ${new Date(untilMs).toISOString()}. Check that the paying account may read the stream.`,
    )
  }
}

/** A target's contract does not know the feed. */
export class FeedNotRegisteredError extends AttestreamError {
  override readonly name = 'FeedNotRegisteredError'

  constructor(feedId: Hex, contract: Address) {
    super('FEED_NOT_REGISTERED', `${contract} has no feed ${feedId}. Have its owner register the feed.`)
  }
}

/** A target's contract would refuse a signature of TN's leader. */
export class SignerNotTrustedError extends AttestreamError {
  override readonly name = 'SignerNotTrustedError'

  constructor(signer: Address, contract: Address) {
    super(
      'SIGNER_NOT_TRUSTED',
      `${contract} does not trust the signer ${signer}. Have its owner add the signer, or, if TN has another leader by now, set truf.signer to it.`,
    )
  }
}

/** A record is dated too far past a target chain's clock. */
export class ChainClockBehindError extends AttestreamError {
  override readonly name = 'ChainClockBehindError'

  constructor(chainId: number, seconds: number) {
    super(
      'CHAIN_CLOCK_BEHIND',
      `Chain ${chainId} would refuse a record dated ${seconds} s past its clock. Check this machine's clock, and that the RPC node is in sync.`,
    )
  }
}

/** A correction must come from a later TN block than the round that it corrects. */
export class CorrectionTooEarlyError extends AttestreamError {
  override readonly name = 'CorrectionTooEarlyError'

  constructor(nodeHeight: bigint, roundHeight: bigint) {
    super(
      'CORRECTION_TOO_EARLY',
      `The TN node, at height ${nodeHeight}, disagrees with a round from height ${roundHeight}. Check that the node is in sync.`,
    )
  }
}

/** The account cannot pay for gas. */
export class GasBalanceLowError extends AttestreamError {
  override readonly name = 'GasBalanceLowError'

  constructor(account: Address, chainId: number) {
    super('GAS_BALANCE_LOW', `${account} cannot pay for gas on chain ${chainId}. Fund it.`)
  }
}

/** Gas costs more than the config allows. */
export class GasTooDearError extends AttestreamError {
  override readonly name = 'GasTooDearError'

  constructor(chainId: number) {
    super('GAS_TOO_DEAR', `Gas on chain ${chainId} costs more than maxFeeGwei. Wait, or raise it.`)
  }
}

/** A target has yet to take the attestations that were bought for it. */
export class TargetBehindError extends AttestreamError {
  override readonly name = 'TargetBehindError'

  constructor(waiting: number) {
    super(
      'TARGET_BEHIND',
      `${waiting} attestations wait for this target, so no more are bought for it. Check its chain.`,
    )
  }
}

/** A transaction to a target was refused or reverted. */
export class DeliveryFailedError extends AttestreamError {
  override readonly name = 'DeliveryFailedError'

  constructor({ reason, message }: IntentFailure) {
    super('DELIVERY_FAILED', `A transaction was ${reason}, and will be made anew: ${message}`)
  }
}

/** An address does not answer as the contract that the config says it is. */
export class UnexpectedContractError extends AttestreamError {
  override readonly name = 'UnexpectedContractError'

  constructor(address: Address, chainId: number, kind: string, cause?: unknown) {
    super(
      'UNEXPECTED_CONTRACT',
      `${address} on chain ${chainId} does not answer as ${kind}. Check the address.`,
      {
        cause,
      },
    )
  }
}

/** An aggregator's round ids do not count up one by one. */
export class RoundsMissingError extends AttestreamError {
  override readonly name = 'RoundsMissingError'

  constructor(count: number, roundId: bigint) {
    super(
      'ROUNDS_MISSING',
      `The aggregator lacks ${count} rounds in a row, up to ${roundId}. Set the source's fromRound to a round after the gap.`,
    )
  }
}

/** A feed is to start at a round that its aggregator has not reached. */
export class FromRoundAheadError extends AttestreamError {
  override readonly name = 'FromRoundAheadError'

  constructor(fromRound: string, latestRoundId: bigint) {
    super(
      'FROM_ROUND_AHEAD',
      `fromRound is ${fromRound} and the aggregator's latest confirmed round is ${latestRoundId}, so nothing is published. Lower fromRound, or wait for that round.`,
    )
  }
}
