import { quote as quoteText } from '@attestream/attestation-verifier/codec'
import type { EntityPlan } from './entity.ts'
import { describe, InvalidQueryError } from './errors.ts'
import type { SortKey } from './order.ts'
import { isRow } from './row.ts'
import { type AnyStack, getFields } from './stack.ts'
import type { ViewPlan } from './view-builder.ts'

/** What a reader asks for, before it has been checked. */
export type QueryInput = { view: unknown; key?: unknown; filters?: unknown; skip?: unknown; take?: unknown }

/** A checked request for some of a view's rows. Equal requests have equal JSON. */
export type Query = {
  /** `Entity/view`. */
  view: string
  key: string | undefined
  filters: Readonly<Record<string, string>>
  skip: number
  take: number | undefined
}

/** A view, found by its path. */
export type View = ViewPlan & {
  path: string
  entityName: string
  entity: EntityPlan
  mode: 'state' | 'list'
  /** Whether its rows are totals, to which the entity's fields do not apply. */
  isFolded: boolean
  /** The first field that the view itself sorts by; `sort` also has the source's order. */
  sortedBy: SortKey | undefined
}

const maxFilters = 8
const maxTextLength = 1024

const quote = (value: unknown): string =>
  typeof value === 'string' ? quoteText(value) : `a value of type ${typeof value}`

/** Finds a view by its path, or throws `InvalidQueryError`. */
export function findView({ entities }: AnyStack, path: unknown): View {
  const [entityName = '', name = '', excess] = typeof path === 'string' ? path.split('/', 3) : []
  const entity = Object.hasOwn(entities, entityName) ? entities[entityName]?.plan : undefined
  const isBuiltIn = name === 'state' || name === 'list'
  const plan = isBuiltIn ? { stages: [], sort: [], limit: Infinity } : entity?.views.get(name)
  if (!entity || !plan || excess !== undefined) {
    const known = entity
      ? `${entityName} has ${['state', 'list', ...entity.views.keys()].join(', ')}`
      : `The stack has ${Object.keys(entities).join(', ')}`
    throw new InvalidQueryError(
      `There is no view ${quote(path)}. ${known}. Check that both ends use the same stack.`,
    )
  }
  const isFolded = plan.stages.some((stage) => 'fold' in stage)
  const sourceOrder = (entity.source.order ?? []).map((field): SortKey => ({ field, order: 'asc' }))
  // Ties follow the last direction given, so that newest-first stays so within one timestamp.
  const order = plan.sort.at(-1)?.order ?? 'asc'
  const sort = isFolded ? plan.sort : [...plan.sort, ...sourceOrder.map((key) => ({ ...key, order }))]
  const mode = name === 'state' ? 'state' : 'list'
  return {
    ...plan,
    sort,
    sortedBy: plan.sort[0],
    path: `${entityName}/${name}`,
    entityName,
    entity,
    mode,
    isFolded,
  }
}

/** A value as filters compare it: as text, and hex in either case. */
export function toFilterText(value: unknown): string {
  const text = typeof value === 'object' && value !== null ? '' : String(value)
  return /^0x[\da-f]+$/i.test(text) ? text.toLowerCase() : text
}

function parseCount(name: string, value: unknown): number | undefined {
  if (value === undefined || value === null) return undefined
  if (typeof value === 'number' && Number.isSafeInteger(value) && value >= 0) return value
  throw new InvalidQueryError(`${name} must be a whole number, 0 or more.`)
}

function parseFilter(view: View, field: string, value: unknown): string {
  const { partition } = view.entity.source
  if (!view.isFolded && !Object.hasOwn(getFields(view.entity), field)) {
    throw new InvalidQueryError(`${view.path} has no field ${quote(field)} to filter by.`)
  }
  if (typeof value === 'object' || String(value).length > maxTextLength) {
    throw new InvalidQueryError(
      `Filter ${quote(field)} by a number, a boolean or up to ${maxTextLength} characters of text.`,
    )
  }
  if (field !== partition?.field) return toFilterText(value)
  try {
    return partition.parse(String(value))
  } catch (cause) {
    throw new InvalidQueryError(`${quote(value)} is not a valid ${field}: ${describe(cause)}`, { cause })
  }
}

function parseFilters(view: View, input: unknown): Query['filters'] {
  const given = input ?? {}
  if (!isRow(given) || Object.keys(given).length > maxFilters) {
    throw new InvalidQueryError(`filters must be an object of at most ${maxFilters} fields and values.`)
  }
  const fields = Object.keys(given).filter((field) => given[field] !== undefined)
  const required = view.entity.source.partition?.field
  if (required !== undefined && !fields.includes(required)) {
    throw new InvalidQueryError(`${view.path} is read one ${required} at a time. Name one in filters.`)
  }
  return Object.fromEntries(fields.sort().map((field) => [field, parseFilter(view, field, given[field])]))
}

function parseKey(view: View, key: unknown): string | undefined {
  if (view.mode === 'list' && (key === undefined || key === null)) return undefined
  if (view.mode === 'list') throw new InvalidQueryError(`${view.path} is a list. Read a key from state.`)
  if (typeof key === 'string' && key.length <= maxTextLength) return key
  throw new InvalidQueryError(`${view.path} needs a key: text of up to ${maxTextLength} characters.`)
}

/** Checks a request against a stack, or throws `InvalidQueryError`. */
export function parseQuery(stack: AnyStack, input: QueryInput): Query {
  const view = findView(stack, input.view)
  return {
    view: view.path,
    key: parseKey(view, input.key),
    filters: parseFilters(view, input.filters),
    skip: parseCount('skip', input.skip) ?? 0,
    take: parseCount('take', input.take),
  }
}
