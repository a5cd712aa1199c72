/** The base of every error that Attestream throws. Match on `code` or the class; messages may be reworded. */
export class AttestreamError extends Error {
  override readonly name: string = 'AttestreamError'
  readonly code: string

  constructor(code: string, message: string, options?: ErrorOptions) {
    super(message, options)
    this.code = code
  }
}

/** An argument or a file could not be understood, so nothing was judged or sent. */
export class InvalidInputError extends AttestreamError {
  override readonly name: string = 'InvalidInputError'

  constructor(message: string, options?: ErrorOptions) {
    super('INVALID_INPUT', message, options)
  }
}

/** Quotes untrusted text for a message: short, on one line, and free of terminal escapes and of what may be a key. */
export function quote(text: string): string {
  const safe = text.slice(0, 256).replace(/[\da-f]{48,}/gi, '…')
  const shown = JSON.stringify(safe.length > 48 ? `${safe.slice(0, 48)}…` : safe)
  return shown.replace(/[\u007f-\u009f]/g, (control) => `\\u00${control.charCodeAt(0).toString(16)}`)
}
