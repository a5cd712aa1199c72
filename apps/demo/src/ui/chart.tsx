import type { ReactNode } from 'react'
import { CartesianGrid, Tooltip, XAxis, YAxis } from 'recharts'
import { formatBrief, formatTime } from '../lib/format.ts'

/** One point. A chart may round a value; text shows the exact one. */
export type ChartPoint = { time: number; value: number }

export const seriesColors = [1, 2, 3, 4, 5, 6].map((index) => `var(--series-${index})`)

export const chartProps = {
  responsive: true,
  className: 'chart',
  margin: { top: 8, right: 8, bottom: 0, left: 0 },
} as const
export const axisProps = {
  axisLine: false,
  tickLine: false,
  tick: { fill: 'var(--muted)', fontSize: 12 },
} as const
export const tooltipProps = {
  isAnimationActive: false,
  contentStyle: {
    background: 'var(--surface)',
    border: '1px solid var(--line-strong)',
    borderRadius: 8,
    fontSize: 13,
  },
  cursor: { stroke: 'var(--line-strong)' },
} as const

/** The grid, axes and tooltip of a chart over time. */
export function TimeAxes({ unit = '' }: { unit?: string }): ReactNode {
  const format = (value: unknown): string => formatBrief(Number(value), 0, 3) + unit
  return (
    <>
      <CartesianGrid vertical={false} stroke="var(--line)" />
      <XAxis
        {...axisProps}
        dataKey="time"
        type="number"
        scale="time"
        domain={['dataMin', 'dataMax']}
        tickFormatter={formatTime}
        minTickGap={56}
        allowDuplicatedCategory={false}
      />
      <YAxis {...axisProps} width="auto" domain={['auto', 'auto']} tickFormatter={format} />
      <Tooltip {...tooltipProps} formatter={format} labelFormatter={(time) => formatTime(Number(time))} />
    </>
  )
}
