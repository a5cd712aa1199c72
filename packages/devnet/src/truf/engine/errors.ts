import { AttestreamError } from '@attestream/attestation-verifier'

/** An action's own `ERROR()` or a constraint violation: a view reports it inside a successful reply. */
export class ActionError extends AttestreamError {
  override readonly name = 'ActionError'
  constructor(message: string) {
    super('ACTION_ERROR', message)
  }
}

/** A failure of the engine itself, such as a wrong type: a view reports it as an RPC error. */
export class EngineError extends AttestreamError {
  override readonly name: string = 'EngineError'
  constructor(message: string) {
    super('ENGINE_ERROR', message)
  }
}

/** A query that the real node would run until its database gave up. */
export class DatabaseTimeoutError extends EngineError {
  override readonly name = 'DatabaseTimeoutError'
  constructor() {
    super('db timeout')
  }
}

/** Something that a real node does and the devnet does not. */
export class NotSimulatedError extends EngineError {
  override readonly name = 'NotSimulatedError'
  constructor(what: string) {
    super(`${what} is not simulated by the devnet. Use a real TN node for it.`)
  }
}

/** Raises an action's `ERROR()`, also where an expression is expected. */
export function fail(message: string): never {
  throw new ActionError(message)
}

/** Raises an error of PostgreSQL's own. The node counts only those with an all-digit state as the action's. */
export function failInDatabase(message: string, sqlState: string): never {
  const text = `ERROR: ${message} (SQLSTATE ${sqlState})`
  throw /^\d+$/.test(sqlState) ? new ActionError(text) : new EngineError(text)
}

/** Raises PostgreSQL's error for a null in a column that takes none. */
export function notNull<Value>(value: Value | null | undefined, table: string, column: string): Value {
  return (
    value ??
    failInDatabase(
      `null value in column "${column}" of relation "${table}" violates not-null constraint`,
      '23502',
    )
  )
}

/** Raises PostgreSQL's error for a repeated key. */
export function failUnique(constraint: string): never {
  failInDatabase(`duplicate key value violates unique constraint "${constraint}"`, '23505')
}

/** Raises PostgreSQL's error for a row that breaks a check. */
export function failCheck(table: string, constraint: string): never {
  failInDatabase(`new row for relation "${table}" violates check constraint "${constraint}"`, '23514')
}
