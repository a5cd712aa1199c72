import type { ReactNode } from 'react'
import { useDemo } from '../lib/demo.tsx'
import { shorten } from '../lib/format.ts'

/** An account, as the chain saw it. */
export function Identity({ address, color }: { address: string; color?: string | undefined }): ReactNode {
  const { visitor } = useDemo()
  const hue = Number.parseInt(address.slice(2, 8), 16) % 360
  return (
    <span className="identity" title={address}>
      <span className="avatar" style={{ background: color ?? `oklch(0.68 0.14 ${hue})` }} />
      <code>{shorten(address)}</code>
      {address === visitor?.address && <span className="you">you</span>}
    </span>
  )
}
