import { checkName, type EntityDefinition, type EntityPlan } from './entity.ts'
import { InvalidConfigError } from './errors.ts'
import type { AnyRow } from './row.ts'
import { type Completed, createRowSchema, type Fields, type RowSchema } from './schema.ts'

/** A stack's entities, by name. */
export type Entities = Readonly<Record<string, EntityDefinition>>

/** The type of an entity's rows. */
export type RowOf<E extends EntityDefinition> = NonNullable<E['types']>['row']

/** The row types of an entity's custom views, by name. */
export type ViewsOf<E extends EntityDefinition> = NonNullable<E['types']>['views']

type OnWire<T> = T extends bigint ? string : T extends object ? { [Key in keyof T]: OnWire<T[Key]> } : T

/** `_entity` is never set: Hyperstack's client reads the row's type from it. */
type ViewPath<Mode, Row = unknown> = {
  readonly mode: Mode
  readonly view: string
  readonly _entity?: OnWire<Row>
}

/** What `defineStack` takes. */
export type StackOptions<E extends Entities> = {
  name: string
  /** The view server that `connect` uses by default. Without one, it reads the sources itself. */
  url?: string | undefined
  entities: E
}

/** Any stack, whatever its entities. */
export type AnyStack = StackOptions<Entities>

/** Entities and their views. `HyperStack.connect` accepts it too. */
export type Stack<E extends Entities> = {
  readonly name: string
  /** Empty when there is no server. */
  readonly url: string
  readonly entities: E
  readonly views: {
    readonly [Name in keyof E]: {
      readonly state: ViewPath<'state', RowOf<E[Name]>>
      readonly list: ViewPath<'list', RowOf<E[Name]>>
    } & {
      readonly [View in keyof ViewsOf<E[Name]>]: ViewPath<'list', ViewsOf<E[Name]>[View]>
    }
  }
  /** For each entity `X`, its schema, and `XCompleted`, which also requires the optional and resolved fields. */
  readonly schemas: { readonly [Name in keyof E]: RowSchema<RowOf<E[Name]>> } & {
    readonly [Name in keyof E & string as `${Name}Completed`]: RowSchema<Completed<RowOf<E[Name]>>>
  }
}

export function getFields({ source, resolvers }: EntityPlan): Fields<AnyRow> {
  return {
    ...source.fields,
    ...Object.fromEntries([...resolvers.keys()].map((field) => [field, 'unknown?'])),
  }
}

/** Names a set of entities, for `connect` and for the view server. */
export function defineStack<E extends Entities>({ name, url = '', entities }: StackOptions<E>): Stack<E> {
  checkName('a stack', name)
  const views: Record<string, Record<string, ViewPath<string>>> = {}
  const schemas: Record<string, RowSchema<AnyRow>> = {}
  for (const [entityName, { plan }] of Object.entries(entities)) {
    checkName('an entity', entityName)
    if (!plan) throw new InvalidConfigError(`${entityName} is not an entity. Wrap its source in entity().`)
    if (Object.hasOwn(entities, `${entityName}Completed`)) {
      throw new InvalidConfigError(`${entityName}Completed names a schema of ${entityName}. Rename it.`)
    }
    views[entityName] = Object.fromEntries(
      ['state', 'list', ...plan.views.keys()].map((view) => [
        view,
        { mode: view === 'state' ? 'state' : 'list', view: `${entityName}/${view}` },
      ]),
    )
    schemas[entityName] = createRowSchema(getFields(plan), false)
    schemas[`${entityName}Completed`] = createRowSchema(getFields(plan), true)
  }
  return { name, url, entities, views, schemas } as Stack<E>
}
