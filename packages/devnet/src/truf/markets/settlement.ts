import { actionIds } from '@attestream/attestation-verifier'
import { type Actions, type Context, write } from '../engine/action.ts'
import { EngineError, fail } from '../engine/errors.ts'
import { compare } from '../engine/sql.ts'
import {
  HELD,
  type Market,
  PAIR_CENTS,
  type Position,
  positionsOf,
  recordOrderEvent,
  takeFrom,
} from './book.ts'
import { centsToUnits, payCents } from './collateral.ts'
import { distributeFee } from './fees.ts'
import { sampleLiquidity } from './liquidity.ts'

/** Taken from each winning share. */
const FEE_CENTS = 2n

/** What the most recently signed attestation of the market's query says, whoever requested it. */
function attestedOutcome({ attestations }: Context, { hash, actionId }: Market): boolean {
  const [latest] = [...attestations.values()]
    .filter((attestation) => Buffer.compare(attestation.hash, hash) === 0)
    .sort(
      (left, right) =>
        compare(right.signed?.height ?? -1n, left.signed?.height ?? -1n) ||
        Buffer.compare(left.canonical, right.canonical),
    )
  if (!latest) fail('Attestation not found for market hash. Market cannot be settled without attestation.')
  if (!latest.signed) fail('Attestation not yet signed by validator. Please wait for signing to complete.')
  if (actionId > actionIds.value_equals) throw new EngineError(`unsupported action_id ${actionId}`)

  const { result, value } = latest.rows.at(-1) ?? {}
  if (typeof result === 'boolean') return result
  if (typeof value === 'bigint') return value > 0n
  // A query that failed is signed as two empty lists, which take four words.
  throw new EngineError(
    actionId >= actionIds.price_above_threshold
      ? 'binary action result must be 32 bytes (abi-encoded bool), got 128'
      : 'result payload contains no values',
  )
}

/** A bid is refunded. A share, held or on offer, pays a dollar less the fee, or nothing. */
function centsPerShare({ price, outcome }: Position, winningOutcome: boolean): bigint {
  if (price < HELD) return -price
  return outcome === winningOutcome ? PAIR_CENTS - FEE_CENTS : 0n
}

function settle(context: Context, market: Market, winningOutcome: boolean): void {
  const liquidity = sampleLiquidity(context, market)
  const positions = positionsOf(market).sort(
    (left, right) =>
      compare(left.participant.id, right.participant.id) ||
      Number(left.outcome) - Number(right.outcome) ||
      compare(left.price, right.price),
  )
  let feeCents = 0n
  for (const position of positions) {
    const { participant, outcome, price, amount } = position
    const cents = centsPerShare(position, winningOutcome)
    recordOrderEvent(context, market, { type: 'settled', participant, outcome, cents, amount })
    takeFrom(context, market, position)
    payCents(context, market, participant, cents * amount)
    if (price >= HELD && outcome === winningOutcome) feeCents += FEE_CENTS * amount
  }
  if (feeCents > 0n) distributeFee(context, market, centsToUnits(market.bridge, feeCents), liquidity)
  context.journal.assign(market, 'settlement', { winningOutcome, timeSeconds: context.timeSeconds })
}

/** The action that pays a market out. Anyone may call it. */
export const settlementActions: Actions = {
  settle_market: write({
    parameters: { query_id: 'int8' },
    run({ query_id }, context) {
      if (query_id === null || query_id < 1n) fail('Invalid query_id')
      const market =
        context.orderBook.findMarket(query_id) ?? fail(`Market not found for query_id: ${query_id}`)
      if (market.settlement) fail('Market has already been settled')
      if (context.timeSeconds < market.settleTimeSeconds) {
        fail(
          `Settlement time not yet reached. settle_time: ${market.settleTimeSeconds}, current time: ${context.timeSeconds}`,
        )
      }
      settle(context, market, attestedOutcome(context, market))
    },
  }),
}
