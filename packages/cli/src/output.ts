/** A command's result in both forms. `json` gains `ok: true`, and its bigints become strings. */
export type Output = { json: object; text: string }

export type Failure = { code: string; message: string; exitCode: 1 | 2 }

export function print({ json, text }: Output, asJson: boolean): void {
  console.log(asJson ? toJson({ ok: true, ...json }) : printable(text))
}

export function printFailure({ code, message, exitCode }: Failure, asJson: boolean): void {
  if (asJson) console.log(toJson({ ok: false, code, message }))
  else console.error(printable(`${code}: ${message}`))
  process.exitCode = exitCode
}

/** Heights and times are JSON numbers while that is exact. */
export function numberIfSafe(value: bigint): number | string {
  return Number.isSafeInteger(Number(value)) ? Number(value) : value.toString()
}

/** Lines up rows of cells in columns. */
export function formatTable(rows: readonly (readonly string[])[]): string {
  const widths: number[] = []
  for (const row of rows) {
    for (const [column, cell] of row.entries()) widths[column] = Math.max(widths[column] ?? 0, cell.length)
  }
  const formatRow = (row: readonly string[]): string =>
    row
      .map((cell, column) => cell.replaceAll('\n', ' ').padEnd(widths[column] ?? 0))
      .join('  ')
      .trimEnd()
  return rows.map(formatRow).join('\n')
}

/** Shows Unix seconds as a UTC date, or as they are if no calendar holds them. */
export function formatTime(seconds: number | bigint): string {
  const date = new Date(Number(seconds) * 1000)
  return Number.isNaN(date.getTime()) ? seconds.toString() : date.toISOString().replace('.000', '')
}

function toJson(value: object): string {
  return JSON.stringify(value, (_, item: unknown) => (typeof item === 'bigint' ? item.toString() : item))
}

/** Text from a payload or a node must not be able to drive the terminal. */
function printable(text: string): string {
  return text.replace(/[^\P{Cc}\n\t]/gu, '\ufffd')
}
