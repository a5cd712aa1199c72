import { latestMetadata, type Stream } from './store.ts'
import { activeEdges } from './taxonomy.ts'

const PRIVATE = 1n

export function ownerOf(stream: Stream | undefined): string | undefined {
  return latestMetadata(stream, 'stream_owner')?.value_ref ?? undefined
}

export function isOwner(stream: Stream | undefined, wallet: string | null): boolean {
  return wallet !== null && ownerOf(stream) === wallet.toLowerCase()
}

export function hasGrant(stream: Stream | undefined, key: string, grantee: string | null): boolean {
  return grantee !== null && latestMetadata(stream, key, grantee) !== undefined
}

export function visibility(stream: Stream, key: 'read_visibility' | 'compose_visibility'): bigint {
  return latestMetadata(stream, key)?.value_i ?? 0n
}

export function mayWrite(stream: Stream | undefined, wallet: string | null): boolean {
  return isOwner(stream, wallet) || hasGrant(stream, 'allow_write_wallet', wallet)
}

/** Whether `wallet` may read this stream alone. Any visibility but 0 hides it. */
export function mayRead(stream: Stream, wallet: string | null): boolean {
  return (
    visibility(stream, 'read_visibility') === 0n ||
    isOwner(stream, wallet) ||
    hasGrant(stream, 'allow_read_wallet', wallet)
  )
}

/** Whether `wallet` may read a stream and all under it. Here only a visibility of exactly 1 hides one. */
export function mayReadAll(
  root: Stream,
  wallet: string | null,
  from: bigint | null,
  to: bigint | null,
): boolean {
  const streams = [root, ...activeEdges(root, from, to).map((edge) => edge.child)]
  return streams.every(
    (stream) => visibility(stream, 'read_visibility') !== PRIVATE || mayRead(stream, wallet),
  )
}

/** Whether every parent under `root` may use its children. A grant names a stream id, under any provider. */
export function mayComposeAll(root: Stream, from: bigint | null, to: bigint | null): boolean {
  return activeEdges(root, from, to).every(
    ({ parent, child }) =>
      visibility(child, 'compose_visibility') !== PRIVATE ||
      ownerOf(child) === ownerOf(parent) ||
      hasGrant(child, 'allow_compose_stream', parent.id),
  )
}
