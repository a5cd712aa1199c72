import { ChevronLeft, ChevronRight } from 'lucide-react'
import type { ReactNode } from 'react'
import { Area, AreaChart, ReferenceDot } from 'recharts'
import { type ChartPoint, chartProps, TimeAxes } from '../../ui/chart.tsx'

type Row = { time: number; value: string }

type Props = {
  name: string
  unit?: string
  rows: Row[]
  chosenTime: number | undefined
  onChoose(time: number): void
}

/** Charts rows that are newest first. Of two rows for one time, the newer is a correction and is the one shown. */
export function SeriesChart({ name, unit, rows, chosenTime, onChoose }: Props): ReactNode {
  const byTime = new Map(rows.toReversed().map(({ time, value }) => [time, Number(value)]))
  const points = [...byTime].map(([time, value]): ChartPoint => ({ time, value }))
  const chosen = points.find(({ time }) => time === chosenTime)
  return (
    <AreaChart
      {...chartProps}
      data={points}
      title={name}
      onClick={({ activeLabel }) => activeLabel && onChoose(Number(activeLabel))}
    >
      <defs>
        <linearGradient id="fade" x1="0" y1="0" x2="0" y2="1">
          <stop offset="0" stopColor="var(--accent)" stopOpacity={0.22} />
          <stop offset="1" stopColor="var(--accent)" stopOpacity={0} />
        </linearGradient>
      </defs>
      <TimeAxes unit={unit} />
      <Area
        name={name}
        dataKey="value"
        baseValue="dataMin"
        stroke="var(--accent)"
        strokeWidth={2}
        fill="url(#fade)"
        fillOpacity={1}
        isAnimationActive={false}
      />
      {chosen && (
        <ReferenceDot
          x={chosen.time}
          y={chosen.value}
          r={5}
          fill="var(--accent)"
          stroke="var(--surface)"
          strokeWidth={2}
        />
      )}
    </AreaChart>
  )
}

/** Chooses a point without a pointer. Stepping past the newest follows the feed again. */
export function PointStepper({
  rows,
  time,
  onChoose,
}: {
  rows: Row[]
  time: number
  onChoose(time: number | undefined): void
}): ReactNode {
  const earlier = rows.find((row) => row.time < time)?.time ?? time
  const later = rows.findLast((row) => row.time > time)?.time
  return (
    <span className="row">
      <button
        type="button"
        className="button icon"
        aria-label="Earlier point"
        onClick={() => onChoose(earlier)}
      >
        <ChevronLeft size={16} aria-hidden />
      </button>
      <button type="button" className="button icon" aria-label="Later point" onClick={() => onChoose(later)}>
        <ChevronRight size={16} aria-hidden />
      </button>
    </span>
  )
}
