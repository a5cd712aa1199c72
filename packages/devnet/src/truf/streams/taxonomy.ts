import { DatabaseTimeoutError } from '../engine/errors.ts'
import { divideInQuery, divideRounded, fitInQuery, ONE, rescale } from '../engine/numeric.ts'
import { compare, max, min, UNBOUNDED } from '../engine/sql.ts'
import type { Stream, TaxonomyRow } from './store.ts'

/** A span of event times, both ends included. */
export type Span = { start: bigint; end: bigint }

/** How much a primitive stream counts during a span, by one route through the taxonomies. */
export type Share = Span & { stream: Stream; weight: bigint }

type Version = Span & { rows: TaxonomyRow[] }

/** The end of a span that nothing follows. */
export const OPEN_END = UNBOUNDED - 1n

const MAX_ROUTES = 100_000
const MAX_DEPTH = { value: 1000, index: 10 }

/** The rows of a taxonomy that have not been disabled. */
export function activeRows(stream: Stream | undefined): TaxonomyRow[] {
  return stream?.taxonomy.filter((row) => !row.disabled) ?? []
}

/** A taxonomy over time. For each start time the newest group holds, until the next start time. */
function versionsOf(stream: Stream): Version[] {
  const groups = new Map<bigint, TaxonomyRow[]>()
  for (const row of activeRows(stream)) {
    const group = groups.get(row.startTime)
    if (group?.[0]?.groupSequence === row.groupSequence) group.push(row)
    else groups.set(row.startTime, [row])
  }
  const sorted = [...groups].sort(([left], [right]) => compare(left, right))
  return sorted.map(([start, rows], index) => ({
    start,
    end: (sorted[index + 1]?.[0] ?? UNBOUNDED) - 1n,
    rows,
  }))
}

function overlap(left: Span, right: Span): Span | undefined {
  const span = { start: max(left.start, right.start), end: min(left.end, right.end) }
  return span.start <= span.end ? span : undefined
}

/** Each parent and child under `root` that are joined at some time from `from` to `to`. */
export function activeEdges(
  root: Stream,
  from: bigint | null,
  to: bigint | null,
): { parent: Stream; child: Stream }[] {
  const edges: { parent: Stream; child: Stream }[] = []
  // Entries added while iterating are visited too, and a repeated key is not: that is what ends a cycle.
  const visits = new Map([['', { parent: root, during: { start: 0n, end: OPEN_END } }]])
  for (const { parent, during } of visits.values()) {
    for (const version of versionsOf(parent)) {
      const span =
        version.start <= (to ?? UNBOUNDED) && version.end >= (from ?? 0n) && overlap(during, version)
      if (!span) continue
      for (const { child } of version.rows) {
        edges.push({ parent, child })
        visits.set(`${child.ref} ${span.start} ${span.end}`, { parent: child, during: span })
      }
    }
  }
  return edges
}

/** Every primitive stream that was ever placed under `root`, whether or not its version still holds. */
export function primitivesUnder(root: Stream): Stream[] {
  const found = new Set([root])
  for (const stream of found) for (const { child } of activeRows(stream)) found.add(child)
  return [...found].filter((stream) => stream.type === 'primitive')
}

/**
 * The primitive streams that make up `root` from the version in force at `from` until `to`.
 *
 * Weights multiply down each route. For an index, each level below the root is first normalised.
 */
export function sharesOf(root: Stream, from: bigint, to: bigint, kind: 'value' | 'index'): Share[] {
  refuseCycle(root)
  const earliest = versionsOf(root).findLast((version) => version.start <= from)?.start ?? 0n
  const routes = [{ stream: root, weight: ONE, start: 0n, end: OPEN_END, depth: 0 }]
  for (const route of routes) {
    if (routes.length > MAX_ROUTES) throw new DatabaseTimeoutError()
    if (route.depth === MAX_DEPTH[kind]) continue
    for (const version of versionsOf(route.stream)) {
      const span = overlap(route, version)
      if (!span || span.end < earliest || span.start > to) continue
      const total = version.rows.reduce((sum, row) => sum + row.weight, 0n)
      for (const row of version.rows) {
        const weight =
          kind === 'index' && route.depth > 0
            ? fractionOf(route.weight, row.weight, total)
            : divideRounded(route.weight * row.weight, ONE)
        routes.push({ stream: row.child, weight: fitInQuery(weight), ...span, depth: route.depth + 1 })
      }
    }
  }
  return routes.filter((route) => route.stream.type === 'primitive')
}

function fractionOf(weight: bigint, part: bigint, total: bigint): bigint {
  const fraction = divideInQuery(part, total)
  return rescale(weight * fraction.value, 18 + fraction.scale, 18)
}

/** The node accepts a taxonomy that contains itself, and then follows it until the read times out. */
function refuseCycle(root: Stream): void {
  const states = new Map<Stream, 'entered' | 'left'>()
  const visit = (stream: Stream): void => {
    if (states.get(stream) === 'entered') throw new DatabaseTimeoutError()
    if (states.has(stream)) return
    states.set(stream, 'entered')
    for (const { child } of activeRows(stream)) visit(child)
    states.set(stream, 'left')
  }
  visit(root)
}
