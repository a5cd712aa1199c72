import type { FeedRound } from '@attestream/sdk/views'
import { useQuery } from '@tanstack/react-query'
import { type ReactNode, useState } from 'react'
import type { Feed } from '../../../shared/config.ts'
import { useDemo } from '../../lib/demo.tsx'
import { Segments } from '../../ui/form.tsx'
import { Card } from '../../ui/layout.tsx'
import { SimulatedBadge } from '../../ui/simulated-badge.tsx'
import { Loaded } from '../../ui/status.tsx'
import { readDerived, useRounds } from './actions.ts'
import { PublishCard } from './publish-card.tsx'
import { PointStepper, SeriesChart } from './series-chart.tsx'
import { RoundTrail } from './trail.tsx'

const kinds = ['Value', 'Index', 'Change'] as const

export function FeedPanel({ feed }: { feed: Feed }): ReactNode {
  const rounds = useRounds(feed)
  const [kind, setKind] = useState<(typeof kinds)[number]>('Value')
  const [chosenTime, choose] = useState<number>()
  const round = rounds.data?.find(({ time }) => time === chosenTime) ?? rounds.data?.[0]
  const chart = { name: feed.name, chosenTime: round?.time, onChoose: choose }
  const captions = {
    Value: 'Every point is a verified round. Choose one to see how it got here.',
    Index: 'The value against its base time, which is 100. Computed by TN, and not attested.',
    Change: `The index against ${feed.changeSeconds} seconds earlier. Computed by TN, and not attested.`,
  }

  return (
    <div className="columns">
      <div className="stack">
        <Card
          title={
            <>
              {feed.name} <SimulatedBadge />
            </>
          }
          aside={<Segments label="Series" options={kinds} value={kind} onChange={setKind} />}
        >
          <Loaded of={rounds} empty="This feed has no round yet.">
            {(rows) =>
              kind === 'Value' ? (
                <SeriesChart {...chart} rows={rows} />
              ) : (
                <DerivedChart {...chart} feed={feed} kind={kind} rounds={rows} />
              )
            }
          </Loaded>
          <p className="hint">{captions[kind]}</p>
        </Card>
        <PublishCard feed={feed} onArrived={choose} />
      </div>
      <Card
        title="This point’s way"
        aside={round && <PointStepper rows={rounds.data ?? []} time={round.time} onChoose={choose} />}
      >
        <Loaded of={{ data: rounds.data, error: undefined }} empty="Nothing has arrived yet.">
          {() => round && <RoundTrail feed={feed} round={round} />}
        </Loaded>
      </Card>
    </div>
  )
}

type DerivedProps = {
  feed: Feed
  kind: 'Index' | 'Change'
  rounds: FeedRound[]
  chosenTime: number | undefined
  onChoose(time: number): void
}

function DerivedChart({ feed, kind, rounds, ...chart }: DerivedProps): ReactNode {
  const demo = useDemo()
  const [from, to] = [rounds.at(-1)?.time ?? 0, rounds[0]?.time ?? 0]
  const series = useQuery({
    queryKey: [kind, feed.stream, from, to],
    queryFn: () => readDerived(demo, feed, kind, from, to),
    placeholderData: (previous, query) => (query?.queryKey[0] === kind ? previous : undefined),
  })
  return (
    <Loaded of={series} empty="There is not enough history yet.">
      {(records) => (
        <SeriesChart
          {...chart}
          name={kind}
          unit={kind === 'Change' ? '%' : ''}
          rows={records.map(({ eventTime, value }) => ({ time: eventTime, value })).reverse()}
        />
      )}
    </Loaded>
  )
}
