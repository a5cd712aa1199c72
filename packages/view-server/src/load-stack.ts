import { pathToFileURL } from 'node:url'
import { ConfigError, describeError } from '@attestream/daemon-kit/service'
import type { AnyStack } from '@attestream/sdk/views'

function isStack(value: unknown): value is AnyStack {
  return typeof value === 'object' && value !== null && 'entities' in value && 'views' in value
}

/** Runs a module and returns the stack that it exports: its default export, or else its only one. */
export async function loadStack(path: string): Promise<AnyStack> {
  const exported: Record<string, unknown> = await import(pathToFileURL(path).href).catch((error: unknown) => {
    throw new ConfigError(`Cannot load ${path}: ${describeError(error)}`)
  })
  const [stack, another] = isStack(exported.default)
    ? [exported.default]
    : Object.values(exported).filter(isStack)
  if (stack && !another) return stack
  throw new ConfigError(`${path} must export one stack. Write: export default defineStack({ … }).`)
}
