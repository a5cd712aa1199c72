import { type Actions, type Context, view } from '../engine/action.ts'
import { divideRounded } from '../engine/numeric.ts'
import { backwards, compare } from '../engine/sql.ts'
import { type Distribution, enrol, type Market, nextId, type Participant, sum } from './book.ts'
import { payUnits } from './collateral.ts'

const ALL_BASIS_POINTS = 10_000n
const INFRASTRUCTURE_BASIS_POINTS = 1250n

type Reward = { participant: Participant; amount: bigint; basisPoints: bigint }

function partOf(units: bigint, basisPoints: bigint): bigint {
  return divideRounded(units * basisPoints, ALL_BASIS_POINTS)
}

/** The earliest participant takes what rounding leaves over, and goes unpaid if that makes its reward negative. */
function shareOut(pool: bigint, liquidity: Map<Participant, bigint>): Reward[] {
  const rewards = [...liquidity]
    .sort(([left], [right]) => compare(left.id, right.id))
    .map(([participant, basisPoints]) => ({ participant, basisPoints, amount: partOf(pool, basisPoints) }))
  if (rewards[0]) rewards[0].amount += pool - sum(rewards.map(({ amount }) => amount))
  return rewards
    .filter(({ amount }) => amount > 0n)
    .sort((left, right) => compare(left.participant.wallet, right.participant.wallet))
}

/**
 * Pays an eighth of the fee to the data provider, an eighth to the validator and the rest to liquidity providers.
 * If there are none, their part stays in the vault.
 */
export function distributeFee(
  context: Context,
  market: Market,
  feeUnits: bigint,
  liquidity: Map<Participant, bigint>,
): void {
  const infrastructureFee = partOf(feeUnits, INFRASTRUCTURE_BASIS_POINTS)
  const pool = feeUnits - 2n * infrastructureFee
  const forInfrastructure = [market.provider, context.validator].map((wallet) => ({
    participant: enrol(context, wallet),
    amount: infrastructureFee,
    basisPoints: INFRASTRUCTURE_BASIS_POINTS,
  }))
  const forLiquidity = shareOut(pool, liquidity)

  const rewards: Distribution['rewards'] = new Map()
  for (const { participant, amount, basisPoints } of [...forInfrastructure, ...forLiquidity]) {
    payUnits(context, market, participant.wallet, amount)
    if (basisPoints === 0n) continue
    const earlier = rewards.get(participant) ?? { amount: 0n, basisPoints: 0n }
    rewards.set(participant, {
      amount: earlier.amount + amount,
      basisPoints: earlier.basisPoints + basisPoints,
    })
  }
  const { distributions } = context.orderBook
  context.journal.push(distributions, {
    id: nextId(distributions.length),
    marketId: market.id,
    timeSeconds: context.timeSeconds,
    infrastructureFee,
    liquidityFee: forLiquidity.length > 0 ? pool : 0n,
    liquidityProviderCount: BigInt(forLiquidity.length),
    sampleCount: liquidity.size > 0 ? 1n : 0n,
    rewards,
  })
}

const units = 'numeric(78,0)'
// A percentage with two decimals is a number of basis points once scaled.
const rewardColumns = { reward_amount: units, total_reward_percent: 'numeric(10,2)' } as const

/** The actions that show where settlement fees went. */
export const feeActions: Actions = {
  get_distribution_summary: view({
    parameters: { query_id: 'int8' },
    returns: {
      distribution_id: 'int8',
      total_lp_fees_distributed: units,
      total_dp_fees: units,
      total_validator_fees: units,
      total_lp_count: 'int8',
      block_count: 'int8',
      distributed_at: 'int8',
    },
    run: ({ query_id }, { orderBook }) =>
      orderBook.distributions
        .filter(({ marketId }) => marketId === query_id)
        .map((distribution) => ({
          distribution_id: distribution.id,
          total_lp_fees_distributed: distribution.liquidityFee,
          total_dp_fees: distribution.infrastructureFee,
          total_validator_fees: distribution.infrastructureFee,
          total_lp_count: distribution.liquidityProviderCount,
          block_count: distribution.sampleCount,
          distributed_at: distribution.timeSeconds,
        })),
  }),

  get_distribution_details: view({
    parameters: { distribution_id: 'int8' },
    returns: { participant_id: 'int8', wallet_address: 'text', ...rewardColumns },
    run: ({ distribution_id }, { orderBook }) =>
      [...(orderBook.distributions.find(({ id }) => id === distribution_id)?.rewards ?? [])]
        .sort(([, left], [, right]) => compare(right.amount, left.amount))
        .map(([{ id, wallet }, { amount, basisPoints }]) => ({
          participant_id: id,
          wallet_address: wallet,
          reward_amount: amount,
          total_reward_percent: basisPoints,
        })),
  }),

  get_participant_reward_history: view({
    parameters: { wallet_hex: 'text' },
    returns: { distribution_id: 'int8', query_id: 'int8', ...rewardColumns, distributed_at: 'int8' },
    *run({ wallet_hex }, { orderBook }) {
      const participant = orderBook.participants.get(`0x${wallet_hex?.replace(/^0x/, '').toLowerCase()}`)
      for (const { id, marketId, rewards, timeSeconds } of backwards(orderBook.distributions)) {
        const reward = participant && rewards.get(participant)
        if (!reward) continue
        yield {
          distribution_id: id,
          query_id: marketId,
          reward_amount: reward.amount,
          total_reward_percent: reward.basisPoints,
          distributed_at: timeSeconds,
        }
      }
    },
  }),
}
