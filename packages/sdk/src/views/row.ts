/** A row whose type is not known here: JSON values and bigints under field names. */
export type AnyRow = Readonly<Record<string, unknown>>

/** The new row under a key, or `null` when it is gone. */
export type RowChange<Row = AnyRow> = { readonly key: string; readonly row: Row | null }

export function isRow(value: unknown): value is AnyRow {
  return typeof value === 'object' && value !== null && !Array.isArray(value)
}

/** Deep equality of JSON values and bigints. */
export function isSameValue(a: unknown, b: unknown): boolean {
  if (Object.is(a, b)) return true
  if (Array.isArray(a)) {
    return Array.isArray(b) && a.length === b.length && a.every((item, index) => isSameValue(item, b[index]))
  }
  if (!isRow(a) || !isRow(b)) return false
  for (const field in a) if (!isSameValue(a[field], b[field])) return false
  for (const field in b) if (a[field] === undefined && b[field] !== undefined) return false
  return true
}
