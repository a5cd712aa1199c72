import { useView } from '@attestream/sdk/views/react'
import { type ReactNode, useEffect, useState } from 'react'
import { tapSchema } from '../../../shared/schemas.ts'
import stackSource from '../../../shared/stack.ts?raw'
import { useAction, useDemo } from '../../lib/demo.tsx'
import { formatNumber } from '../../lib/format.ts'
import { publish } from '../../lib/publish.ts'
import publishSource from '../../lib/publish.ts?raw'
import { Identity } from '../../ui/identity.tsx'
import { Card } from '../../ui/layout.tsx'
import { excerpt, SourceCode } from '../../ui/source-code.tsx'
import { Loaded, Problem } from '../../ui/status.tsx'

const excerpts = [excerpt(publishSource, 'publish'), excerpt(stackSource, 'taps')]
const tapsPerTransaction = 50

export function TapPage(): ReactNode {
  const { live, somnia, visitor } = useDemo()
  const leaders = useView(live.views.Tap.leaders)
  const [waiting, setWaiting] = useState<bigint[]>([])
  const { mutate, isPending, error, variables } = useAction((player, taps: bigint[]) =>
    publish(
      somnia,
      player,
      tapSchema,
      taps.map((tappedAtMs) => ({ tappedAtMs })),
    ),
  )

  // Taps made while a transaction is out go together in the next one.
  useEffect(() => {
    if (isPending || waiting.length === 0) return
    const batch = waiting.slice(0, tapsPerTransaction)
    mutate(batch)
    setWaiting((taps) => taps.slice(batch.length))
  }, [isPending, waiting, mutate])

  const unsent = waiting.length + (isPending ? variables.length : 0)
  const own = leaders.data?.find(({ publisher }) => publisher === visitor?.address)?.count ?? 0

  return (
    <>
      <div className="columns even">
        <Card title="Your taps">
          <div className="arena">
            <button
              type="button"
              className="tap"
              onClick={() => setWaiting((taps) => [...taps, BigInt(Date.now())])}
            >
              Tap
            </button>
            <p className="hint" role="status">
              {formatNumber(own)} on chain{unsent > 0 && `, ${unsent} on the way`}
            </p>
          </div>
          <Problem error={error} />
        </Card>
        <Card title="Leaderboard">
          <Loaded of={leaders} empty="Nobody has tapped yet.">
            {(rows) => (
              <ol className="leaders">
                {rows.map(({ publisher, count }, rank) => (
                  <li key={publisher}>
                    <span className="hint">{rank + 1}</span>
                    <Identity address={publisher} />
                    <strong>{formatNumber(count)}</strong>
                    <span className="bar" style={{ width: `${(100 * count) / (rows[0]?.count ?? 1)}%` }} />
                  </li>
                ))}
              </ol>
            )}
          </Loaded>
        </Card>
      </div>
      <SourceCode excerpts={excerpts} />
    </>
  )
}
