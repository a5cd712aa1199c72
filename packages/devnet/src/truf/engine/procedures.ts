import { InvalidInputError } from '@attestream/attestation-verifier'
import { quote } from '@attestream/attestation-verifier/codec'
import { type Action, type Columns, type Context, type Row, type SqlType, view } from './action.ts'
import { EngineError, fail } from './errors.ts'
import { findAction, requireWriter } from './invoke.ts'

/** What a custom procedure can see. */
export type ProcedureContext = {
  /** Lower case, or empty for an anonymous call. */
  caller: string
  height: bigint
  /** Runs another view as the same caller. Arguments go by name, and a missing one is null. */
  call(action: string, args: Partial<Row>): Row[]
}

/** A view of your own in the `main` namespace. An error that `run` throws reaches the caller as an `ERROR()`. */
export type Procedure<Parameters extends Columns = Columns, Returns extends Columns = Columns> = {
  parameters: Parameters
  returns: Returns
  run(args: Row<Parameters>, context: ProcedureContext): NoInfer<Row<Returns>>[]
}

const namePattern = /^[a-z][a-z0-9_]{0,62}$/
const typePattern = /^(text|uuid|bool|bytea|int8|numeric\((36,18|78,0|10,2)\))(\[\])?$/

/** Checks a procedure and makes it an action. */
export function procedureToAction(name: string, procedure: Procedure): Action {
  const columns = [...Object.entries(procedure.parameters), ...Object.entries(procedure.returns)]
  const badName = [name, ...columns.map(([column]) => column)].find((text) => !namePattern.test(text))
  if (badName !== undefined) {
    throw new InvalidInputError(
      `${quote(badName)} cannot be a name on TN. Use lower-case letters, digits and _.`,
    )
  }
  const badType = columns.find(([, type]) => !typePattern.test(type))
  if (badType) {
    throw new InvalidInputError(
      `${name}.${badType[0]} has no type that the devnet knows. See SqlType for those.`,
    )
  }
  return view({
    parameters: procedure.parameters,
    returns: procedure.returns,
    run(args, context) {
      const rows = runGuarded(procedure, args, context)
      for (const [column, type] of Object.entries(procedure.returns)) {
        if (rows.every((row) => holds(type, row[column]))) continue
        throw new EngineError(`type error: procedure "${name}" returned a "${column}" that is not ${type}`)
      }
      return rows
    },
  })
}

function runGuarded(procedure: Procedure, args: Row, context: Context): Row[] {
  const call = (name: string, given: Partial<Row>): Row[] => {
    const action = findAction(context, 'main', name)
    if (!action.isView) requireWriter({ ...context, readOnly: true }, name)
    const bound: Row = {}
    for (const [parameter, type] of Object.entries(action.parameters)) {
      bound[parameter] = given[parameter] ?? action.defaults?.[parameter] ?? null
      if (!holds(type, bound[parameter]))
        throw new EngineError(`type error: ${name} takes "${parameter}" as ${type}`)
    }
    return [...action.run(bound, context)]
  }
  try {
    return [...procedure.run(args, { caller: context.caller, height: context.height, call })]
  } catch (error) {
    if (error instanceof EngineError) throw error
    fail(error instanceof Error ? error.message : String(error))
  }
}

function holds(type: SqlType, value: unknown): boolean {
  if (value === null) return true
  if (type.endsWith('[]')) {
    return Array.isArray(value) && value.every((item) => holds(type.slice(0, -2) as SqlType, item))
  }
  if (type === 'bytea') return value instanceof Uint8Array
  if (type === 'bool') return typeof value === 'boolean'
  return typeof value === (type === 'text' || type === 'uuid' ? 'string' : 'bigint')
}
