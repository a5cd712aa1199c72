import { dirname, resolve } from 'node:path'
import { type Node, type ParseError, parseTree, printParseErrorCode, visit } from 'jsonc-parser'
import { z } from 'zod'
import { ConfigError } from './errors.ts'
import { readTextFile } from './read-file.ts'

const maxDepth = 16
const maxReportedProblems = 10
const pathKeys = new Set<unknown>(['database', 'keystore', 'passwordFile'])

/**
 * Reads and checks a JSON config file. Comments are allowed, `${NAME}` in a string is taken from the
 * environment, and file paths are relative to the config file.
 */
export async function loadConfig<Schema extends z.ZodType>(
  path: string,
  schema: Schema,
): Promise<z.output<Schema>> {
  const text = await readTextFile(path, `the config file ${path}`)
  const value = toValue(parseJson(text, path), [], dirname(path))
  unquoteNumbers(value, schema)
  return check(value, schema, `The config file ${path}`)
}

/** Checks settings that a program passes in, as {@link loadConfig} checks a file's. */
export function parseConfig<Schema extends z.ZodType>(value: unknown, schema: Schema): z.output<Schema> {
  return check(value, schema, 'The config')
}

// Messages name keys and never quote values, which may be secrets.
function check<Schema extends z.ZodType>(value: unknown, schema: Schema, subject: string): z.output<Schema> {
  const result = schema.safeParse(value)
  if (result.success) return result.data
  const problems = result.error.issues.flatMap((issue) =>
    issue.code === 'unrecognized_keys'
      ? issue.keys.map((key) => `${nameKey([...issue.path, key])}: Unknown key; check its spelling`)
      : [`${nameKey(issue.path)}: ${issue.message}`],
  )
  throw new ConfigError(`${subject} is invalid:\n  ${problems.slice(0, maxReportedProblems).join('\n  ')}`)
}

/** A variable can only stand in a string, so a string of digits will do where the schema wants a number. */
function unquoteNumbers(value: unknown, schema: z.ZodType): void {
  for (const issue of schema.safeParse(value).error?.issues ?? []) {
    const wantsNumber =
      (issue.code === 'invalid_type' && issue.expected === 'number') ||
      (issue.code === 'invalid_value' && typeof issue.values[0] === 'number')
    const key = issue.path.at(-1)
    if (!wantsNumber || key === undefined) continue
    const parent = Object(issue.path.slice(0, -1).reduce((inner, name) => Object(inner)[name], value))
    if (typeof parent[key] === 'string' && /^\s*\d+(\.\d+)?\s*$/.test(parent[key]))
      parent[key] = Number(parent[key])
  }
}

function parseJson(text: string, path: string): Node {
  let depth = 0
  const enter = (): void => {
    if (++depth > maxDepth) throw new ConfigError(`${path} nests deeper than ${maxDepth} levels. Flatten it.`)
  }
  const leave = (): void => void depth--
  visit(text, { onObjectBegin: enter, onArrayBegin: enter, onObjectEnd: leave, onArrayEnd: leave })

  const errors: ParseError[] = []
  const tree = parseTree(text, errors, { allowTrailingComma: true })
  const [error] = errors
  if (tree && !error) return tree
  const lines = text.slice(0, error?.offset).split(/\r\n?|\n/)
  const place = `line ${lines.length}, column ${(lines.at(-1)?.length ?? 0) + 1}`
  const reason = error ? printParseErrorCode(error.error) : 'ValueExpected'
  const words = reason.replace(/\B(?=[A-Z][a-z])/g, ' ').toLowerCase()
  throw new ConfigError(`${path} is not valid JSON: ${words} at ${place}. Correct it there.`)
}

function toValue(node: Node, keys: PropertyKey[], folder: string): unknown {
  const children = node.children ?? []
  if (node.type === 'array') return children.map((child, index) => toValue(child, [...keys, index], folder))
  if (node.type === 'string') {
    const text = expandVariables(node.value, keys)
    const isPath = pathKeys.has(keys.at(-1)) && !/^\s*$|^:memory:$|:\/\//.test(text)
    return isPath ? resolve(folder, text.trim()) : text
  }
  if (node.type !== 'object') return node.value

  const entries = new Map<string, unknown>()
  for (const property of children) {
    const [name, value] = property.children as [Node, Node]
    const inner = [...keys, name.value]
    if (entries.has(name.value)) throw new ConfigError(`${nameKey(inner)} is set twice. Keep one.`)
    entries.set(name.value, toValue(value, inner, folder))
  }
  return Object.fromEntries(entries)
}

function expandVariables(text: string, keys: PropertyKey[]): string {
  return text.replace(/\$\{(\w+)\}/g, (_, name: string) => {
    const value = Object.hasOwn(process.env, name) && process.env[name]?.trim()
    if (value) return value
    throw new ConfigError(`${nameKey(keys)} uses the environment variable ${name}, which is empty. Set it.`)
  })
}

function nameKey(keys: readonly PropertyKey[]): string {
  return z.core.toDotPath(keys) || '(top level)'
}
