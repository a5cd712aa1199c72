import type { Value } from '@attestream/attestation-verifier/codec'
import type { Action, Columns, Row, SqlType, SqlValue } from './action.ts'
import { EngineError } from './errors.ts'
import { formatNumeric, parseNumeric } from './numeric.ts'

/** An argument with the type that its sender gave it. */
export type Argument = { type: string; value: SqlValue }

type ColumnType = { name: string; is_array: boolean; metadata: [precision: number, scale: number] }

/** Rows as the node sends them. With no rows, it sends no column names either. */
export type QueryResult = {
  column_names: string[] | null
  column_types: ColumnType[] | null
  values: unknown[][] | null
}

const MAX_PRECISION = 1000

/** Reads a wire value. Numerics are rounded to their own scale here, before any action is looked up. */
export function toArgument(input: Value): Argument {
  const value = input.value ?? null
  const suffix = Array.isArray(value) ? '[]' : ''
  if (input.type !== 'numeric') return { type: input.type + suffix, value: value as SqlValue }
  const { precision, scale } = input
  const parse = (text: string | null): bigint | null => {
    if (text === null) return null
    if (precision < 1 || precision > MAX_PRECISION || scale > precision) {
      throw new EngineError(`invalid precision and scale (${precision},${scale})`)
    }
    return parseNumeric(text, precision, scale)
  }
  const parsed = typeof input.value === 'string' ? parse(input.value) : (input.value?.map(parse) ?? null)
  return { type: `numeric(${precision},${scale})${suffix}`, value: parsed }
}

/** Matches arguments to an action's parameters. Types must agree exactly; a null fits any. */
export function bindArguments(name: string, action: Action, args: Argument[]): Row {
  const parameters = Object.entries(action.parameters)
  if (args.length > parameters.length) {
    throw new EngineError(
      `action invocation error: action "${name}" expected at most ${parameters.length} arguments, but got ${args.length}`,
    )
  }
  const bound: Row = {}
  for (const [index, [parameter, type]] of parameters.entries()) {
    const argument = args[index]
    if (argument && !fits(argument, type)) {
      throw new EngineError(
        `type error: action "${name}" expected argument ${index + 1} to be of type ${type}, but got ${argument.type}`,
      )
    }
    const value = argument ? argument.value : action.defaults?.[parameter]
    if (value === undefined) throw new EngineError(`missing required argument ${index + 1} ($${parameter})`)
    bound[parameter] = value
  }
  return bound
}

function fits({ type, value }: Argument, expected: SqlType): boolean {
  if (value === null || type === expected) return true
  if (!Array.isArray(value) || !expected.endsWith('[]')) return false
  return type === 'null[]' || (value.length === 0 && describeType(type).name === describeType(expected).name)
}

export function toQueryResult(columns: Columns, rows: Row[]): QueryResult {
  if (rows.length === 0) return { column_names: null, column_types: null, values: null }
  const described = Object.entries(columns).map(([name, type]) => ({ name, type: describeType(type) }))
  return {
    column_names: described.map(({ name }) => name),
    column_types: described.map(({ type }) => type),
    values: rows.map((row) => described.map(({ name, type }) => toJson(row[name] ?? null, type))),
  }
}

function describeType(type: string): ColumnType {
  const [name = '', precision = '0', scale = '0'] = type.match(/\w+/g) ?? []
  return { name, is_array: type.endsWith('[]'), metadata: [Number(precision), Number(scale)] }
}

function toJson(value: SqlValue, type: ColumnType): unknown {
  if (typeof value === 'bigint') return formatNumeric(value, type.metadata[1])
  if (value instanceof Uint8Array) return Buffer.from(value).toString('base64')
  if (!Array.isArray(value)) return value
  return value.length === 0 && type.name === 'int8' ? null : value.map((item) => toJson(item, type))
}
