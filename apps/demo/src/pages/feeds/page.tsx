import { formatDecimal } from '@attestream/attestation-verifier/codec'
import { useView } from '@attestream/sdk/views/react'
import { type ReactNode, useState } from 'react'
import type { Feed } from '../../../shared/config.ts'
import stackSource from '../../../shared/stack.ts?raw'
import { useDemo, useSimulator } from '../../lib/demo.tsx'
import { excerpt, SourceCode } from '../../ui/source-code.tsx'
import { useRounds } from './actions.ts'
import source from './actions.ts?raw'
import { ChainlinkPanel, type Price } from './chainlink-panel.tsx'
import { FeedPanel } from './feed-panel.tsx'
import { Tile, type TileProps } from './tile.tsx'

const excerpts = [excerpt(stackSource, 'rounds'), excerpt(source, 'follow'), excerpt(source, 'publish')]

export function FeedsPage(): ReactNode {
  const { config, live } = useDemo()
  // No feed stands for the Chainlink pair.
  const [chosen, choose] = useState<Feed | undefined>(config.feeds[0])
  useSimulator('feeds')

  const { data, error } = useView(live.views.Price.recent)
  const prices = data?.map(
    (row): Price => ({ ...row, time: Number(row.timestamp), value: formatDecimal(row.answer, row.decimals) }),
  )

  return (
    <>
      <div className="tiles">
        {config.feeds.map((feed) => (
          <FeedTile key={feed.stream} feed={feed} isChosen={feed === chosen} onChoose={() => choose(feed)} />
        ))}
        <Tile
          name={config.chainlink.name}
          kind="Chainlink"
          rows={prices}
          isChosen={!chosen}
          onChoose={() => choose(undefined)}
        />
      </div>
      {chosen ? (
        <FeedPanel key={chosen.stream} feed={chosen} />
      ) : (
        <ChainlinkPanel prices={{ data: prices, error }} />
      )}
      <SourceCode excerpts={excerpts} />
    </>
  )
}

function FeedTile({ feed, ...props }: { feed: Feed } & Pick<TileProps, 'isChosen' | 'onChoose'>): ReactNode {
  return (
    <Tile
      name={feed.name}
      kind={feed.composed ? 'Composed' : 'Stream'}
      rows={useRounds(feed).data}
      {...props}
    />
  )
}
