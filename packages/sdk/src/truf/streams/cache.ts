import { isObject } from '../node/cells.ts'
import { parseJson } from '../node/transport.ts'

/** Whether the node's cache served a read, and which read it was. */
export type CacheMetadata = {
  hit: boolean
  cacheDisabled?: boolean
  /** The height at which the cached rows were computed. */
  height?: number
  streamId?: string
  dataProvider?: string
  from?: number
  to?: number
  frozenAt?: number
  rowsServed?: number
}

/** A read's result with the node's notices. `cache` is there only if one of them was about the cache. */
export type CacheAwareResponse<T> = { data: T; cache?: CacheMetadata; logs: string[] }

/** Totals over several reads. */
export type CacheMetadataCollection = {
  totalQueries: number
  cacheHits: number
  cacheMisses: number
  cacheHitRate: number
  totalRowsServed: number
  entries: CacheMetadata[]
}

/** Reads the cache notices of one read. It is a hit only if all of them are. */
export function readCacheNotices(logs: readonly string[]): CacheMetadata | undefined {
  const notices = logs
    .map(parseJson)
    .filter(isObject)
    .filter((notice) => 'cache_hit' in notice || 'cache_disabled' in notice)
  if (notices.length === 0) return undefined
  const hit = notices.every((notice) => notice.cache_hit === true)
  const height = Number(notices[0]?.cache_height ?? Number.NaN)
  return {
    hit,
    ...(hit && Number.isSafeInteger(height) && { height }),
    ...(notices.some((notice) => notice.cache_disabled === true) && { cacheDisabled: true }),
  }
}

/** Sums up cache metadata. */
export const CacheMetadataParser = {
  /** Counts hits, misses and rows over several reads. */
  aggregate(entries: CacheMetadata[]): CacheMetadataCollection {
    const cacheHits = entries.filter(({ hit }) => hit).length
    return {
      totalQueries: entries.length,
      cacheHits,
      cacheMisses: entries.length - cacheHits,
      cacheHitRate: cacheHits / Math.max(entries.length, 1),
      totalRowsServed: entries.reduce((total, { rowsServed = 0 }) => total + rowsServed, 0),
      entries,
    }
  },
}
