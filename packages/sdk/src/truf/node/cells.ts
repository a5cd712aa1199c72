import { base64 } from '@scure/base'
import { MalformedReplyError } from './errors.ts'

/** Checks and converts one value of a reply, and throws anything at all if it does not fit. */
export type Cell<T> = (value: unknown) => T

/** Cells by field name. A field `eventTime` is read from the column `event_time`. */
export type Shape<T> = { [Field in keyof T]-?: Cell<T[Field]> }

function ensure(condition: boolean): asserts condition {
  if (!condition) throw new TypeError('unexpected value')
}

export function isObject(value: unknown): value is Record<string, unknown> {
  return typeof value === 'object' && value !== null
}

export function text(value: unknown): string {
  ensure(typeof value === 'string')
  return value
}

export function bool(value: unknown): boolean {
  ensure(typeof value === 'boolean')
  return value
}

/** Rows carry integers as text; everything else carries them as JSON numbers. */
export function integer(value: unknown): number {
  ensure(/^-?\d+$/.test(typeof value === 'number' ? `${value}` : text(value)))
  ensure(Number.isSafeInteger(Number(value)))
  return Number(value)
}

/** A time that anyone may have set to any int8, rounded past 2^53 so that it cannot fail a whole listing. */
export function anyTime(value: unknown): number {
  ensure(/^\d{1,19}$/.test(text(value)))
  return Number(value)
}

/** A numeric with all its digits and no exponent: the node prints `1E-18` below 1e-6. */
export function decimal(value: unknown): string {
  const match = /^(-?)(\d+)(?:\.(\d+))?(?:E([+-]?\d{1,3}))?$/i.exec(text(value))
  ensure(match !== null)
  const [plain, sign, whole = '', fraction = '', exponent] = match
  if (exponent === undefined) return plain
  const scale = fraction.length - Number(exponent)
  if (scale <= 0) return sign + (whole + fraction) + '0'.repeat(-scale)
  const digits = (whole + fraction).padStart(scale + 1, '0')
  return `${sign}${digits.slice(0, -scale)}.${digits.slice(-scale)}`
}

export function bytes(value: unknown): Uint8Array {
  return base64.decode(text(value))
}

export function nullable<T>(cell: Cell<T>): Cell<T | null> {
  return (value) => (value === null ? null : cell(value))
}

export function optional<T>(cell: Cell<T>): Cell<T | undefined> {
  return (value) => (value === null || value === undefined ? undefined : cell(value))
}

/** Go writes an empty array as null. */
export function list<T>(cell: Cell<T>): Cell<T[]> {
  return (value) => {
    ensure(value === null || Array.isArray(value))
    return (value ?? []).map((item: unknown) => cell(item))
  }
}

/** A cell that reads an object's fields, and names the one that does not fit. */
export function fields<T>(shape: Shape<T>): Cell<T> {
  const columns = Object.entries<Cell<unknown>>(shape).map(([field, cell]) => ({
    field,
    cell,
    column: field.replace(/(?<=.)[A-Z]/g, (capital) => `_${capital.toLowerCase()}`),
  }))
  return (value) => {
    const result: Record<string, unknown> = {}
    for (const { field, cell, column } of columns) {
      try {
        ensure(isObject(value))
        result[field] = cell(value[column])
      } catch (error) {
        if (error instanceof MalformedReplyError) throw error
        throw new MalformedReplyError(`${column} is missing or out of range`)
      }
    }
    return result as T
  }
}

const readTable = fields({
  columnNames: list(text),
  columnTypes: list(fields({ name: text })),
  values: list(list((value) => value)),
})

/** A query result as one object per row, with numerics as plain decimals. */
export function table(value: unknown): Record<string, unknown>[] {
  const { columnNames, columnTypes, values } = readTable(value)
  const toPlain = nullable((cell) => (Array.isArray(cell) ? list(nullable(decimal))(cell) : decimal(cell)))
  return values.map((row) => {
    ensure(row.length === columnNames.length)
    const cells = row.map((cell, index) => (columnTypes[index]?.name === 'numeric' ? toPlain(cell) : cell))
    return Object.fromEntries(columnNames.map((name, index) => [name, cells[index]]))
  })
}
