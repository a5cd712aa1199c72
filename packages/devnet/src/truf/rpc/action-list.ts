import type { Columns, Row } from '../engine/action.ts'
import { NotSimulatedError } from '../engine/errors.ts'
import { type QueryResult, toQueryResult } from '../engine/values.ts'
import type { State } from '../state.ts'
import type { Params } from './params.ts'

const MAX_QUERY_LENGTH = 1000

const columns: Columns = {
  namespace: 'text',
  name: 'text',
  access_modifiers: 'text[]',
  parameter_names: 'text[]',
  parameter_types: 'text[]',
  return_names: 'text[]',
  return_types: 'text[]',
}

function unsupported(): never {
  throw new NotSimulatedError('SQL other than a SELECT from info.actions by namespace and name')
}

function listActions({ namespaces }: State): Row[] {
  return [...namespaces].flatMap(([namespace, actions]) =>
    [...actions].map(([name, { isView, parameters, returns = {} }]) => ({
      namespace,
      name,
      access_modifiers: isView ? ['PUBLIC', 'VIEW'] : ['PUBLIC'],
      parameter_names: Object.keys(parameters).map((parameter) => `$${parameter}`),
      parameter_types: Object.values(parameters),
      return_names: Object.keys(returns),
      return_types: Object.values(returns),
    })),
  )
}

function readCondition(text: string, variables: Params): (row: Row) => boolean {
  const [, column = '', literal, variable = ''] =
    /^(namespace|name) ?= ?(?:'(\w*)'|(\$\w+))$/i.exec(text) ?? unsupported()
  const given = variables.object(variables.has(variable) ? variable : variable.slice(1))
  // An item's first byte says that it is not null.
  const wanted = literal ?? given.base64List('data')[0]?.subarray(1).toString()
  return (row) => row[column.toLowerCase()] === wanted
}

/** Answers the one query that clients need: the list of actions, from which they learn parameter names. */
export function queryActions(state: State, params: Params): QueryResult {
  const query = params.text('query')
  if (query.length > MAX_QUERY_LENGTH) unsupported()
  const [, selection = '', where] =
    /^select (.+?) from info\.actions(?: where (.+?))? ?;?$/i.exec(query.trim().replace(/\s+/g, ' ')) ??
    unsupported()
  const names = selection === '*' ? Object.keys(columns) : selection.toLowerCase().split(/ ?, ?/)
  const types = new Map(Object.entries(columns))
  const selected = Object.fromEntries(names.map((name) => [name, types.get(name) ?? unsupported()]))
  const conditions = where?.split(/ and /i).map((text) => readCondition(text, params.object('params'))) ?? []
  const rows = listActions(state).filter((row) => conditions.every((holds) => holds(row)))
  return toQueryResult(selected, rows)
}
