import { CircleAlert, LoaderCircle } from 'lucide-react'
import type { ComponentProps, ReactNode } from 'react'
import { describeError } from '../lib/errors.ts'

export function Problem({ error }: { error: Error | null | undefined }): ReactNode {
  if (!error) return null
  return (
    <p className="notice" data-tone="bad" role="alert">
      <CircleAlert size={16} aria-hidden /> <span>{describeError(error)}</span>
    </p>
  )
}

export function Spinner(): ReactNode {
  return <LoaderCircle className="spinner" size={16} aria-hidden />
}

export function Empty({ children }: { children: ReactNode }): ReactNode {
  return <p className="empty">{children}</p>
}

type LoadedProps<Data> = {
  of: { data: Data | undefined; error: Error | null | undefined }
  /** Shown in place of an empty list. */
  empty?: string
  children(data: Data): ReactNode
}

/** Renders a query or a live view. Its last data stays in sight beside a failure. */
export function Loaded<Data>({ of: { data, error }, empty, children }: LoadedProps<Data>): ReactNode {
  const isEmpty = Array.isArray(data) && data.length === 0
  return (
    <>
      <Problem error={error} />
      {data === undefined && !error && (
        <Empty>
          <Spinner /> Loading…
        </Empty>
      )}
      {data !== undefined && (isEmpty ? <Empty>{empty}</Empty> : children(data))}
    </>
  )
}

/**
 * A button that shows that its action is pending, and keeps the keyboard's focus meanwhile. It drops the second
 * click of a double click, by which time a fast network may have finished the first.
 */
export function ActionButton({
  pending,
  children,
  onClick,
  ...props
}: ComponentProps<'button'> & { pending: boolean }): ReactNode {
  return (
    <button
      type="submit"
      className="button primary"
      aria-disabled={pending}
      onClick={(event) => (pending || event.detail > 1 ? event.preventDefault() : onClick?.(event))}
      {...props}
    >
      {pending && <Spinner />}
      {children}
    </button>
  )
}

export type Tone = 'good' | 'bad' | 'warning' | 'neutral'

export function Badge({ tone = 'neutral', children }: { tone?: Tone; children: ReactNode }): ReactNode {
  return (
    <span className="badge" data-tone={tone}>
      {children}
    </span>
  )
}
