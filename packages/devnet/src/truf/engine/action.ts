import type { State } from '../state.ts'

type Scalars = {
  text: string
  uuid: string
  bool: boolean
  bytea: Uint8Array
  int8: bigint
  'numeric(36,18)': bigint
  'numeric(78,0)': bigint
  'numeric(10,2)': bigint
}

/** The type of a parameter or a column, as TN's SQL spells it. */
export type SqlType = keyof Scalars | `${keyof Scalars}[]`

/** A value of a SQL type. A numeric is a `bigint` scaled by its type: 1.5 as `numeric(36,18)` is 15n * 10n ** 17n. */
export type SqlValue<Type extends SqlType = SqlType> =
  | null
  | (Type extends `${infer Item extends keyof Scalars}[]`
      ? (Scalars[Item] | null)[]
      : Scalars[Type & keyof Scalars])

/** Parameters or result columns, in order. */
export type Columns = Record<string, SqlType>

/** The arguments of a call, or one row of its result. */
export type Row<Shape extends Columns = Columns> = { [Name in keyof Shape]: SqlValue<Shape[Name]> }

/** The transaction or view call that an action runs in. */
export type Call = {
  /** Lower case, or empty for an anonymous view. */
  caller: string
  height: bigint
  timeSeconds: bigint
  /** The transaction's hash without `0x`; empty in a view. */
  txId: string
  readOnly: boolean
  notices: string[]
}

/** Everything that an action can see. */
export type Context = State & Call

type Definition<Parameters extends Columns, Returns extends Columns, Result> = {
  parameters: Parameters
  defaults?: NoInfer<Partial<Row<Parameters>>>
  returns?: Returns
  run(args: Row<Parameters>, context: Context): Result
}

/** An action as the engine calls it. */
export type Action = {
  isView: boolean
  parameters: Columns
  defaults?: Partial<Row>
  returns?: Columns
  run(args: Row, context: Context): Iterable<Row>
}

/** Actions by name. */
export type Actions = Record<string, Action>

/** Defines an action that only reads. The engine binds arguments by `parameters`, so they have those types. */
export function view<const Parameters extends Columns, const Returns extends Columns>(
  definition: Definition<Parameters, Returns, Iterable<NoInfer<Row<Returns>>>> & { returns: Returns },
): Action {
  return {
    ...definition,
    isView: true,
    run: (args, context) => definition.run(args as Row<Parameters>, context),
  }
}

/** Defines an action that needs a transaction. It yields no rows, since the node discards a transaction's. */
export function write<const Parameters extends Columns>(
  definition: Definition<Parameters, Columns, void>,
): Action {
  return {
    ...definition,
    isView: false,
    run(args, context) {
      definition.run(args as Row<Parameters>, context)
      return []
    },
  }
}
