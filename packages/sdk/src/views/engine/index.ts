// What `@attestream/view-server` is built on. Applications import `@attestream/sdk/views`.
export { approximate } from '../order.ts'
export { parseQuery, type Query, type View } from '../query.ts'
export type { AnyRow } from '../row.ts'
export { decodeRow, encodeRow } from '../wire/values.ts'
export { BatchReducer } from './batch-reducer.ts'
export { Engine, type Subscription } from './engine.ts'
export type { EntryChange } from './ordered-index.ts'
export { type Entry, getLatestWrites } from './table.ts'
