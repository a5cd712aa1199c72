import { useQuery } from '@tanstack/react-query'
import { type ReactNode, useState } from 'react'
import type { Feed } from '../../../shared/config.ts'
import { useAction, useDemo, useSimulator } from '../../lib/demo.tsx'
import { checkValue, formatNumber } from '../../lib/format.ts'
import { Field, Form, Select } from '../../ui/form.tsx'
import { Card } from '../../ui/layout.tsx'
import { excerpt, SourceCode } from '../../ui/source-code.tsx'
import { ActionButton, Empty, Loaded, Problem } from '../../ui/status.tsx'
import { useRounds } from '../feeds/actions.ts'
import { createMarket, listMarkets } from './actions.ts'
import source from './actions.ts?raw'
import { MarketPanel } from './market-panel.tsx'
import { MarketState } from './market-state.tsx'

const excerpts = [excerpt(source, 'create'), excerpt(source, 'settle')]
const durations: [string, string][] = [
  ['60', '1 minute'],
  ['20', '20 seconds'],
  ['600', '10 minutes'],
  ['86400', '1 day'],
]

export function MarketsPage(): ReactNode {
  const demo = useDemo()
  const markets = useQuery({
    queryKey: ['polled', 'markets'],
    queryFn: () => listMarkets(demo),
    refetchInterval: 2000,
  })
  const [chosenId, choose] = useState<number>()
  const market = markets.data?.find(({ id }) => id === chosenId) ?? markets.data?.[0]
  // Or another visitor's new market would take this one's place, just as an order is being placed.
  if (chosenId === undefined && market) choose(market.id)
  useSimulator('markets')
  useSimulator('feeds')

  return (
    <>
      <div className="columns">
        <div className="stack">
          {market ? (
            <MarketPanel key={market.id} market={market} />
          ) : (
            <Card title="Order book">
              <Empty>A market’s bids and asks will show here.</Empty>
            </Card>
          )}
        </div>
        <div className="stack">
          <Card title="Markets">
            <Loaded of={markets} empty="There is no market yet.">
              {(rows) => (
                <div className="choices">
                  {rows.map((row) => (
                    <button
                      key={row.id}
                      type="button"
                      aria-pressed={row.id === market?.id}
                      onClick={() => choose(row.id)}
                    >
                      {row.question} <MarketState market={row} />
                    </button>
                  ))}
                </div>
              )}
            </Loaded>
          </Card>
          <CreateCard onCreated={choose} />
        </div>
      </div>
      <SourceCode excerpts={excerpts} />
    </>
  )
}

function CreateCard({ onCreated }: { onCreated(id: number): void }): ReactNode {
  const { feeds, bridges } = useDemo().config
  const [feed, setFeed] = useState(feeds[0] as Feed)
  const latest = useRounds(feed).data?.[0]
  const create = useAction(async (visitor, { threshold, seconds }: { threshold: string; seconds: number }) =>
    onCreated(await createMarket(visitor, bridges.USDC.id, feed, checkValue(threshold), seconds)),
  )
  return (
    <Card title="Create a market">
      <Form
        onSubmit={(read) => create.mutate({ threshold: read('threshold'), seconds: Number(read('seconds')) })}
      >
        <Select
          label="Stream"
          options={feeds.map(({ name }, index) => [`${index}`, name])}
          onChange={({ target }) => setFeed(feeds[Number(target.value)] as Feed)}
        />
        <Field
          label="Will be above"
          name="threshold"
          inputMode="decimal"
          placeholder={latest && `now ${formatNumber(latest.value, 2, 2)}`}
        />
        <Select label="Closes in" name="seconds" options={durations} />
        <ActionButton pending={create.isPending}>Create</ActionButton>
      </Form>
      <p className="hint">Creating one costs 2 TRUF, and the attestation that settles it costs 40.</p>
      <Problem error={create.error} />
    </Card>
  )
}
