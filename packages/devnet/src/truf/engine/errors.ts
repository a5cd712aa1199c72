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

/** Raises PostgreSQL's error for a null in a column that takes none. */
export function notNull<Value>(value: Value | null | undefined, table: string, column: string): Value {
  return (
    value ??
    fail(
      `null value in column "${column}" of relation "${table}" violates not-null constraint (SQLSTATE 23502)`,
    )
  )
}

/** Raises PostgreSQL's error for a repeated key. */
export function failUnique(constraint: string): never {
  fail(`duplicate key value violates unique constraint "${constraint}" (SQLSTATE 23505)`)
}

/** Raises PostgreSQL's error for a row that breaks a check. */
export function failCheck(table: string, constraint: string): never {
  fail(`new row for relation "${table}" violates check constraint "${constraint}" (SQLSTATE 23514)`)
}
