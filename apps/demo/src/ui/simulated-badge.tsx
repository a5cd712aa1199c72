import type { ReactNode } from 'react'
import { useDemo } from '../lib/demo.tsx'
import { Badge } from './status.tsx'

/** Marks data that the demo made up. */
export function SimulatedBadge(): ReactNode {
  return useDemo().config.devnet && <Badge tone="warning">Simulated data</Badge>
}
