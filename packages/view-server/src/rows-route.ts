import type { ServerResponse } from 'node:http'
import { pipeline } from 'node:stream/promises'
import { withDeadline } from '@attestream/sdk/async'
import { type AnyStack, InvalidQueryError, SourceError } from '@attestream/sdk/views'
import { type Engine, type Entry, parseQuery, type Query, type Report } from '@attestream/sdk/views/engine'
import { encodeEntry } from './encode-entry.ts'
import { describeOutage } from './notices.ts'

const loadTimeoutMs = 10_000
const chunkLength = 32_768

type Rows = { entries: Entry[]; stale: boolean }

/** `/views/Entity/view?take=10&room=a`, or `/views/Entity/state/key`. */
function toQuery(stack: AnyStack, { pathname, searchParams }: URL): Query {
  const [, , entity, view = '', ...keyParts] = pathname.split('/')
  const { take, skip, ...filters } = Object.fromEntries(searchParams)
  if (new Set(searchParams.keys()).size < searchParams.size) {
    throw new InvalidQueryError('A parameter is given twice. Keep one.')
  }
  const toCount = (text: string | undefined): unknown => (text && /^\d+$/.test(text) ? Number(text) : text)
  let key: string | undefined
  try {
    key = decodeURIComponent(keyParts.join('/')) || undefined
  } catch {
    throw new InvalidQueryError('The key is not percent-encoded UTF-8. Pass it through encodeURIComponent.')
  }
  return parseQuery(stack, {
    view: `${entity}/${view}`,
    key,
    filters,
    take: toCount(take),
    skip: toCount(skip),
  })
}

function loadRows(engine: Engine, query: Query, signal: AbortSignal): Promise<Rows> {
  const load = (deadline: AbortSignal): Promise<Rows> =>
    new Promise((resolve, reject) => {
      const subscription = engine.subscribe(query, { onChanges: () => {}, onStatus: check })
      deadline.addEventListener('abort', subscription.close)
      function check(): void {
        const { isLoaded, failure } = subscription.status()
        if (isLoaded) resolve({ entries: subscription.entries(), stale: failure !== undefined })
        else if (failure) reject(new SourceError(describeOutage(subscription.view.entityName)))
        else return
        subscription.close()
      }
      check()
    })
  return withDeadline(load, { what: `${query.view} to be indexed`, timeoutMs: loadTimeoutMs, signal })
}

function* toChunks(view: string, { entries, stale }: Rows, report: Report): Generator<string> {
  let chunk = `{"ok":true,"view":${JSON.stringify(view)},"stale":${stale},"rows":[`
  let separator = ''
  for (const entry of entries) {
    const members = encodeEntry(entry, report)
    if (!members) continue
    chunk += `${separator}{${members}}`
    separator = ','
    if (chunk.length < chunkLength) continue
    yield chunk
    chunk = ''
  }
  yield `${chunk}]}`
}

/** Answers with a view's current rows. It throws, before writing anything, if they cannot be had. */
export async function sendRows(
  { stack, engine, report }: { stack: AnyStack; engine: Engine; report: Report },
  url: URL,
  response: ServerResponse,
): Promise<void> {
  const gone = new AbortController()
  response.on('close', () => gone.abort())
  const query = toQuery(stack, url)
  const rows = await loadRows(engine, query, gone.signal)
  // It fails only when the client has gone, and then nobody is left to tell.
  await pipeline(toChunks(query.view, rows, report), response).catch(() => {})
}
