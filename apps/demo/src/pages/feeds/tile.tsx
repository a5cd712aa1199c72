import type { ReactNode } from 'react'
import { Line, LineChart, YAxis } from 'recharts'
import { formatBrief } from '../../lib/format.ts'

export type TileProps = {
  name: string
  kind: string
  /** Newest first. */
  rows: { value: string }[] | undefined
  isChosen: boolean
  onChoose(): void
}

export function Tile({ name, kind, rows = [], isChosen, onChoose }: TileProps): ReactNode {
  const points = rows.map(({ value }) => ({ value: Number(value) })).reverse()
  return (
    <button type="button" className="tile" aria-pressed={isChosen} onClick={onChoose}>
      <span className="tile-name">
        {name} <small>{kind}</small>
      </span>
      <strong>{rows[0] ? formatBrief(Number(rows[0].value), 2, 2) : '–'}</strong>
      <LineChart responsive className="sparkline" data={points} accessibilityLayer={false} aria-hidden>
        <YAxis hide domain={['dataMin', 'dataMax']} />
        <Line
          dataKey="value"
          dot={false}
          activeDot={false}
          stroke="currentColor"
          strokeWidth={1.5}
          isAnimationActive={false}
        />
      </LineChart>
    </button>
  )
}
