import type { DepthLevel } from '@attestream/sdk/truf'
import type { ReactNode } from 'react'
import { Area, AreaChart, CartesianGrid, Tooltip, XAxis, YAxis } from 'recharts'
import { axisProps, chartProps, tooltipProps } from '../../ui/chart.tsx'

/** At each price, the shares bid at that price or more, and those offered at that price or less. */
export function DepthChart({ depth }: { depth: DepthLevel[] }): ReactNode {
  const points = Array.from({ length: 101 }, (_, price) => ({
    price,
    Bids: depth.reduce((sum, level) => sum + (level.price >= price ? level.buyVolume : 0), 0) || null,
    Asks: depth.reduce((sum, level) => sum + (level.price <= price ? level.sellVolume : 0), 0) || null,
  }))
  const area = { strokeWidth: 2, fillOpacity: 0.14, isAnimationActive: false }
  return (
    <AreaChart {...chartProps} data={points} title="Depth of the order book">
      <CartesianGrid vertical={false} stroke="var(--line)" />
      <XAxis {...axisProps} dataKey="price" type="number" domain={[0, 100]} unit="¢" />
      <YAxis {...axisProps} width="auto" />
      <Tooltip
        {...tooltipProps}
        labelFormatter={(price) => `${price}¢`}
        formatter={(shares) => `${shares} shares`}
      />
      <Area {...area} dataKey="Bids" type="stepBefore" stroke="var(--good)" fill="var(--good)" />
      <Area {...area} dataKey="Asks" type="stepAfter" stroke="var(--bad)" fill="var(--bad)" />
    </AreaChart>
  )
}
