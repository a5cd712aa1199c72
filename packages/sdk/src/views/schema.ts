import { InvalidConfigError, InvalidRowError } from './errors.ts'
import { type AnyRow, isRow } from './row.ts'
import { integerText } from './wire/limits.ts'

type FieldKind = 'string' | 'number' | 'bigint' | 'boolean' | 'object' | 'unknown'

/** A field's type at run time. `object` covers arrays, and a trailing `?` allows null or absence. */
export type FieldType = FieldKind | `${FieldKind}?`

/** The type of each of a row's fields. */
export type Fields<Row> = { readonly [Field in keyof Row]-?: FieldType }

/** A row in which every field is present. */
export type Completed<Row> = { [Field in keyof Row]-?: NonNullable<Row[Field]> }

type Issue = { readonly message: string; readonly path: readonly string[] }
type StandardResult<T, I = unknown> =
  { readonly value: T; readonly issues?: undefined } | { readonly issues: readonly I[] }
type ParseResult<T> = { success: true; data: T } | { success: false; error: InvalidRowError }

/** A Standard Schema (Zod, Valibot, ArkType and others), or anything with Zod's `safeParse`. */
export type Schema<T> =
  | { readonly '~standard': { validate(value: unknown): StandardResult<T> | Promise<StandardResult<T>> } }
  | { safeParse(value: unknown): { success: true; data: T } | { success: false } }

/** An entity's runtime schema. It also turns the decimal strings of the wire back into bigints. */
export type RowSchema<Row> = {
  safeParse(value: unknown): ParseResult<Row>
  readonly '~standard': {
    readonly version: 1
    readonly vendor: 'attestream'
    readonly types?: { readonly input: unknown; readonly output: Row }
    validate(value: unknown): StandardResult<Row, Issue>
  }
}

/** Builds the schema of rows with these fields; `completed` makes the optional ones required. */
export function createRowSchema(fields: Fields<AnyRow>, completed: boolean): RowSchema<AnyRow> {
  const rules = Object.entries(fields).map(([field, type]) => ({
    field,
    kind: type.replace('?', ''),
    required: completed || !type.endsWith('?'),
  }))

  function validate(input: unknown): StandardResult<AnyRow, Issue> {
    if (!isRow(input)) return { issues: [{ message: 'a row must be an object', path: [] }] }
    const value: Record<string, unknown> = { ...input }
    const issues: Issue[] = []
    for (const { field, kind, required } of rules) {
      const found = value[field]
      if (found === undefined || found === null) {
        if (required) issues.push({ message: `${field} is missing`, path: [field] })
      } else if (kind === 'bigint' && typeof found === 'string' && integerText.test(found)) {
        value[field] = BigInt(found)
      } else if (kind !== 'unknown' && typeof found !== kind) {
        issues.push({ message: `${field} has type ${typeof found}, not ${kind}`, path: [field] })
      }
    }
    return issues.length > 0 ? { issues } : { value }
  }

  return {
    '~standard': { version: 1, vendor: 'attestream', validate },
    safeParse(input: unknown): ParseResult<AnyRow> {
      const result = validate(input)
      if (!result.issues) return { success: true, data: result.value }
      const reasons = result.issues.map((issue) => issue.message).join('; ')
      return { success: false, error: new InvalidRowError(`A row does not fit its schema: ${reasons}.`) }
    },
  }
}

export function isSchema(value: unknown): boolean {
  return '~standard' in Object(value) || 'safeParse' in Object(value)
}

/** What a schema made of a row, or `undefined` if it refused it. */
export type Accepted<T> = { value: T } | undefined

export function applySchema<T>(schema: Schema<T>, row: unknown): Accepted<T> | Promise<Accepted<T>> {
  if (!('~standard' in schema)) {
    const result = schema.safeParse(row)
    return result.success ? { value: result.data } : undefined
  }
  const accept = (result: StandardResult<T>): Accepted<T> => (result.issues ? undefined : result)
  const result = schema['~standard'].validate(row)
  return result instanceof Promise ? result.then(accept) : accept(result)
}

/** The rows that a schema accepts, as it parsed them, for callers that cannot wait. */
export function acceptRowsSync(rows: readonly AnyRow[], schema: Schema<unknown> | undefined): unknown[] {
  if (!schema) return [...rows]
  return rows.flatMap((row) => {
    const accepted = applySchema(schema, row)
    if (!(accepted instanceof Promise)) return accepted ? [accepted.value] : []
    accepted.catch(() => {})
    throw new InvalidConfigError('An asynchronous schema cannot be applied at once. Read with get or use.')
  })
}
