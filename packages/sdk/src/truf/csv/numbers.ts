export type DecimalMark = '.' | ','

const missingMarks =
  /^(?:|[-–—.:…_/*?x]{1,3}|: ?[a-z]{1,2}|- ?\(\w{1,2}\)|#?n[./]?[adv]\.?|nan|null|none|nil|missing|\\n|[([](?:[xczu]|na)[)\]]|#[a-z/0]+[!?])$/i
// Provisional, revised and estimated. Other letters might be a unit, such as "m" or "k".
const flags = /(?: ?\([pre]{1,2}\)| ?\[[pre]{1,2}\]|(?<=\d) ?[pre]{1,2}|(?<=%) [pre]{1,2}| ?\*{1,3})$/i
const digitPatterns = {
  '.': /^(\d*|[1-9]\d{0,2}(?:[, '’]\d{2,3})*[, '’]\d{3})(?:\.(\d*))?(e[+-]?\d{1,3})?$/i,
  ',': /^(\d*|[1-9]\d{0,2}(?:[. '’]\d{3})+)(?:,(\d*))?(e[+-]?\d{1,3})?$/i,
}

/** Whether a cell is one of the marks that stand for "no value". */
export function isMissing(cell: string): boolean {
  return missingMarks.test(cell)
}

/** The currency or percent sign that a cell carries, if any. */
export function unitOf(cell: string): string {
  return /[A-Z]{0,2}\p{Sc}|%/u.exec(cell)?.[0] ?? ''
}

/** A number as people write it, as text that `parseDecimal` takes, or nothing if it is none under this mark. */
export function readNumber(cell: string, mark: DecimalMark): string | undefined {
  if (cell.length > 100) return undefined
  const bare = cell
    .replace(flags, '')
    .replace(/[−–]/, '-')
    .replace(/^([-+(]?) ?[A-Z]{0,2}\p{Sc} ?| ?[\p{Sc}%](\)?)$/u, '$1$2')
  const negative = /^- ?(.*)$|^\((.*)\)$|^(.*)-$/.exec(bare)
  const unsigned = negative ? (negative[1] ?? negative[2] ?? negative[3] ?? '') : bare.replace(/^\+/, '')
  const [, whole = '', fraction = '', exponent = ''] = digitPatterns[mark].exec(unsigned) ?? []
  if (whole + fraction === '') return undefined
  return `${negative ? '-' : ''}${whole.replace(/\D/g, '') || 0}${fraction && `.${fraction}`}${exponent}`
}

export function isNumber(cell: string): boolean {
  return (readNumber(cell, '.') ?? readNumber(cell, ',')) !== undefined
}

/** Whether a cell is a number, or one with a short suffix that is not understood, as in `48.2K`. */
export function resemblesNumber(cell: string): boolean {
  return isNumber(cell) || isNumber(cell.replace(/ ?[\p{L}%]{1,2}$/u, ''))
}
