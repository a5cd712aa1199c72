import { checkWhole } from './check-whole.ts'
import { InvalidConfigError } from './errors.ts'
import type { AnyRow } from './row.ts'
import type { Source } from './source.ts'
import { createViewBuilder, type ViewBuilder, type ViewDefinition, type ViewPlan } from './view-builder.ts'

/** Looks up a field that is not on the chain. */
export type Resolver<Row, Value> = {
  /** The cache key: rows with the same key share one lookup. */
  by(row: Row): string
  /** Gives JSON values and bigints. It has 10 seconds. */
  load(key: string, options: { signal: AbortSignal }): Value | Promise<Value>
  /** Looks a value up again after this long; by default it is kept while any row needs it. */
  refreshMs?: number
  /** The first pause after a failure, which doubles up to five minutes; 1,000 by default. */
  retryMs?: number
}

/** An entity's parts, as the engine runs them. */
export type EntityPlan = {
  source: Source<AnyRow>
  resolvers: ReadonlyMap<string, Resolver<AnyRow, unknown>>
  views: ReadonlyMap<string, ViewPlan>
}

/** Any entity, whatever its rows. */
export type EntityDefinition<Row = unknown, Views = unknown> = {
  /** For the engine; not part of the API. */
  readonly plan: EntityPlan
  /** Carries the types of the rows and custom views; never set. */
  readonly types?: { row: Row; views: Views }
}

/** A kind of row, with its source, resolvers and custom views. */
export type Entity<Row, Views = unknown> = EntityDefinition<Row, Views> & {
  /** Adds a field, which a row lacks until its lookup has succeeded. */
  resolve<Field extends string, Value>(
    field: Field,
    resolver: Resolver<Row, Value>,
  ): Entity<Row & { [Name in Field]?: Value }, Views>
  /** Adds a list view beside `state` and `list`. */
  view<Name extends string, ViewRow>(
    name: Name,
    build: (view: ViewBuilder<Row>) => ViewDefinition<ViewRow>,
  ): Entity<Row, Views & Record<Name, ViewRow>>
}

/** Names go into URL paths, and Hyperstack's client splits them at colons. */
export function checkName(what: string, name: string): void {
  if (/^[A-Za-z][\w-]{0,63}$/.test(name)) return
  throw new InvalidConfigError(
    `${JSON.stringify(name)} cannot name ${what}. Use a letter, then up to 63 letters, digits, _ or -.`,
  )
}

function fromPlan<Row, Views>(plan: EntityPlan): Entity<Row, Views> {
  return {
    plan,
    resolve(field, resolver) {
      checkName('a field', field)
      if (Object.hasOwn(plan.source.fields, field) || plan.resolvers.has(field)) {
        throw new InvalidConfigError(`The entity already has a field ${field}. Give the resolver another.`)
      }
      checkWhole('refreshMs', resolver.refreshMs ?? 0, 0)
      checkWhole('retryMs', resolver.retryMs ?? 1, 1)
      const resolvers = new Map(plan.resolvers).set(field, resolver as Resolver<AnyRow, unknown>)
      return fromPlan({ ...plan, resolvers })
    },
    view(name, build) {
      checkName('a view', name)
      if (name === 'state' || name === 'list' || plan.views.has(name)) {
        throw new InvalidConfigError(`The entity already has a view ${name}. Choose another name.`)
      }
      const view = build(createViewBuilder() as ViewBuilder<Row>)
      return fromPlan({ ...plan, views: new Map(plan.views).set(name, view.plan) })
    },
  }
}

/** Starts an entity whose rows come from `source`. */
export function entity<Row extends object>(source: Source<Row>): Entity<Row> {
  return fromPlan({ source: source as unknown as Source<AnyRow>, resolvers: new Map(), views: new Map() })
}
