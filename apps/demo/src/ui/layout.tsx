import { type ReactNode, useId } from 'react'

export function Card({
  title,
  aside,
  children,
}: {
  title: ReactNode
  aside?: ReactNode
  children: ReactNode
}): ReactNode {
  const id = useId()
  return (
    <section className="card" aria-labelledby={id}>
      <div className="card-heading">
        <h2 id={id}>{title}</h2>
        {aside}
      </div>
      {children}
    </section>
  )
}

/** Labelled values. A long one, such as a hash, wraps and can be selected whole. */
export function Facts({ of }: { of: Record<string, ReactNode> }): ReactNode {
  return (
    <dl className="facts">
      {Object.entries(of).map(([label, value]) => (
        <div key={label}>
          <dt>{label}</dt>
          <dd>{value}</dd>
        </div>
      ))}
    </dl>
  )
}

export function Stat({ label, children }: { label: string; children: ReactNode }): ReactNode {
  return (
    <p className="stat">
      <span>{label}</span> <strong>{children}</strong>
    </p>
  )
}
