import { getStreamsAddress } from '@attestream/sdk/streams'
import type { Settings, TargetSettings } from '../config.ts'
import type { Context } from '../context.ts'
import type { Network } from '../network.ts'
import { Runner } from '../runner.ts'
import { Copier } from './copier.ts'

/** One runner for each Chainlink feed and target. */
export function hireCopiers(
  context: Context,
  settings: Settings,
  getNetwork: (name: string) => Network,
): Runner[] {
  return Object.entries(settings.feeds).flatMap(([feed, { source, trigger, targets, pollSeconds }]) => {
    if (source.type !== 'chainlink') return []
    return targets.map((target) => {
      const { chain, address, batchSize } = settings.targets[target] as TargetSettings
      const to = getNetwork(chain)
      const copier = new Copier(context, {
        names: { feed, target },
        source,
        trigger,
        pollMs: (pollSeconds ?? settings.pollSeconds) * 1000,
        from: getNetwork(source.chain),
        to,
        streamsAddress: address ?? getStreamsAddress(to.chain.id),
        batchSize,
      })
      const runner = new Runner(copier, context.monitor)
      copier.wake = () => runner.wake()
      return runner
    })
  })
}
