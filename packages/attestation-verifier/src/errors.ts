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

/** Quotes untrusted text for a message: short, on one line, and free of terminal escapes. */
export function quote(text: string): string {
  const shown = JSON.stringify(text.length > 48 ? `${text.slice(0, 48)}…` : text)
  return shown.replace(/[\u007f-\u009f]/g, (control) => `\\u00${control.charCodeAt(0).toString(16)}`)
}
