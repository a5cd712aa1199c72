import type { Settings } from './config.ts'

type Conflict = { path: (string | number)[]; message: string }

/** Finds names that refer to nothing, and repeats, which would be paid for twice. */
export function findConflicts({ truf, chains, targets, feeds }: Settings): Conflict[] {
  const conflicts: Conflict[] = []
  const owners = new Map<string, string>()
  const refuse = (path: Conflict['path'], message: string): void => void conflicts.push({ path, message })

  function claim(identity: string, path: Conflict['path']): void {
    const owner = owners.get(identity)
    if (owner) refuse(path, `The same as ${owner}; keep one`)
    else owners.set(identity, path.join('.'))
  }
  function find<Entry>(
    entries: Record<string, Entry>,
    name: string,
    path: Conflict['path'],
  ): Entry | undefined {
    if (Object.hasOwn(entries, name)) return entries[name]
    refuse(path, `Expected one of ${Object.keys(entries).join(', ')}`)
    return undefined
  }

  for (const [name, { chainId }] of Object.entries(chains))
    claim(`chain ${chainId}`, ['chains', name, 'chainId'])

  for (const [name, target] of Object.entries(targets)) {
    find(chains, target.chain, ['targets', name, 'chain'])
    const address = target.type === 'feeds' ? target.address : target.verifiedPublisher
    if (address) claim(`target ${target.chain} ${address}`, ['targets', name])
  }

  for (const [name, feed] of Object.entries(feeds)) {
    const { source } = feed
    const path = ['feeds', name, 'source']
    if (source.type === 'truf') {
      if (!truf) refuse(path, 'A TRUF source needs the top-level "truf" settings')
      claim(`stream ${source.provider} ${source.stream}`, path)
    } else {
      find(chains, source.chain, [...path, 'chain'])
      claim(`aggregator ${source.chain} ${source.address}`, path)
      if (source.fromRound !== undefined && feed.trigger !== 'every-record') {
        refuse(
          [...path, 'fromRound'],
          'A deviation sends only the newest round; use "every-record", or leave this out',
        )
      }
    }
    for (const [index, targetName] of feed.targets.entries()) {
      const place = ['feeds', name, 'targets', index]
      const target = find(targets, targetName, place)
      if (!target) continue
      // Two Data Streams targets on one chain would write the same Chainlink rows.
      claim(`route ${name} ${source.type === 'truf' ? targetName : target.chain}`, place)
      if (source.type === 'chainlink' && target.type === 'feeds') {
        refuse(place, 'TrufFeeds takes only attestations; send Chainlink rounds to a "streams" target')
      }
      if (source.type === 'truf' && target.type === 'streams' && !target.verifiedPublisher) {
        refuse(place, `A TRUF feed needs targets.${targetName}.verifiedPublisher`)
      }
    }
  }
  return conflicts
}
