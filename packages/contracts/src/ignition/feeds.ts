import {
  buildModule,
  type ContractDeploymentFuture,
  type IgnitionModule,
} from '@nomicfoundation/ignition-core'
import { trufAggregatorAbi, trufAggregatorBytecode } from '../generated/TrufAggregator.ts'
import { trufFeedsAbi, trufFeedsBytecode } from '../generated/TrufFeeds.ts'
import { toArtifact } from './artifact.ts'

/** Deploys `TrufFeeds`. Parameters: `signers`, and `owner`, which defaults to the first account. */
export const trufFeedsModule = buildModule('TrufFeeds', (m) => ({
  feeds: m.contract('TrufFeeds', toArtifact('TrufFeeds', trufFeedsAbi, trufFeedsBytecode), [
    m.getParameter('owner', m.getAccount(0)),
    m.getParameter('signers'),
  ]),
}))

/** {@link trufAggregatorModule} under another id, since Ignition deploys each id once per chain. */
export function buildTrufAggregatorModule<id extends string>(
  id: id,
): IgnitionModule<id, string, { aggregator: ContractDeploymentFuture<typeof trufAggregatorAbi> }> {
  return buildModule(id, (m) => ({
    aggregator: m.contract(
      'TrufAggregator',
      toArtifact('TrufAggregator', trufAggregatorAbi, trufAggregatorBytecode),
      ['feeds', 'feedId', 'decimals', 'description'].map((name) => m.getParameter(name)),
    ),
  }))
}

/** Deploys `TrufAggregator` over a registered feed. Parameters: `feeds`, `feedId`, `decimals`, `description`. */
export const trufAggregatorModule = buildTrufAggregatorModule('TrufAggregator')
