import { type ReactNode, useEffect, useState } from 'react'
import { Badge } from '../../ui/status.tsx'
import type { Market } from './actions.ts'

export function useSecondsLeft({ settleTime }: Market): number {
  const [nowMs, setNowMs] = useState(Date.now)
  useEffect(() => {
    const timer = setInterval(() => setNowMs(Date.now()), 500)
    return () => clearInterval(timer)
  }, [])
  // One second more, so that TN's last block has passed the time too.
  return Math.ceil(settleTime + 1 - nowMs / 1000)
}

export function MarketState({ market }: { market: Market }): ReactNode {
  const seconds = useSecondsLeft(market)
  if (market.settled) return <Badge tone="good">{market.winningOutcome ? 'YES' : 'NO'} won</Badge>
  if (seconds <= 0) return <Badge tone="warning">Closed</Badge>
  const left =
    seconds < 120
      ? `${seconds} s`
      : seconds < 7200
        ? `${Math.round(seconds / 60)} min`
        : `${Math.round(seconds / 3600)} h`
  return <Badge>{left} left</Badge>
}
