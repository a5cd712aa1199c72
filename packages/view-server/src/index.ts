export { type Limits, viewServerConfigSchema } from './config.ts'
export { loadStack } from './load-stack.ts'
export { startViewServer, type ViewServer, type ViewServerOptions } from './server.ts'
