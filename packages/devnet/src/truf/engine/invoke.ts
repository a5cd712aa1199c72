import type { Action, Columns, Context, Row } from './action.ts'
import { ActionError, EngineError, NotSimulatedError } from './errors.ts'
import { isNotSimulated } from './not-simulated.ts'
import { type Argument, bindArguments } from './values.ts'

/** What an action returned, or the message of the `ERROR()` that stopped it. */
export type Outcome = { columns: Columns; rows: Row[]; error: string | null }

/** Finds an action, or fails in the node's words. */
export function findAction(context: Context, namespace: string, name: string): Action {
  const actions = context.namespaces.get(namespace)
  const action = actions?.get(name)
  if (action) return action
  if (isNotSimulated(context.names, namespace, name)) throw new NotSimulatedError(`${namespace}.${name}`)
  if (!actions) throw new EngineError(`namespace "${namespace}" does not exist`)
  throw new EngineError(`unknown action: action "${name}" does not exist in namespace "${namespace}"`)
}

/** Fails as the node does when a view reaches an action that may write. */
export function requireWriter(context: Context, name: string): void {
  if (!context.readOnly) return
  throw new EngineError(
    `connection is read-only and cannot mutate state: action "${name}" requires a writer connection`,
  )
}

/** Runs an action. Its own errors come back in the outcome; the engine's are thrown. */
export function invoke(
  context: Context,
  target: { namespace: string; action: string },
  args: Argument[],
): Outcome {
  const name = target.action.toLowerCase()
  const action = findAction(context, target.namespace.toLowerCase() || 'main', name)
  const bound = bindArguments(name, action, args)
  if (!action.isView) requireWriter(context, name)
  const columns = action.returns ?? {}
  try {
    return { columns, rows: [...action.run(bound, context)], error: null }
  } catch (error) {
    if (error instanceof ActionError) return { columns, rows: [], error: error.message }
    throw error
  }
}
