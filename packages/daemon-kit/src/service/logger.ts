const levels = ['debug', 'info', 'warn', 'error'] as const
const maxValueLength = 2_000

type Level = (typeof levels)[number]

/** What a log line says beside its message. Values may be `bigint`s and errors. */
export type LogFields = Record<string, unknown>

/** Writes one line for each event. */
export type Logger = Record<Level, (message: string, fields?: LogFields) => void> & {
  /** A logger that adds `fields` to every line. */
  child(fields: LogFields): Logger
}

/** Options of {@link createLogger}. */
export type LoggerOptions = {
  /** The least severe level that is written. Default `info`. */
  level?: Level
  /** Default `text` on a terminal and `json` elsewhere. */
  format?: 'text' | 'json'
  /** Takes each line, without its line feed. Default: standard error. */
  write?: (line: string) => void
}

/** Makes a logger. URLs are cut down to their origin, since the rest may hold a key or a password. */
export function createLogger(options: LoggerOptions = {}): Logger {
  const {
    level: least = 'info',
    format = process.stderr.isTTY ? 'text' : 'json',
    write = (line: string): void => void process.stderr.write(`${line}\n`),
  } = options

  function bind(bound: LogFields): Logger {
    const at =
      (level: Level) =>
      (message: string, fields?: LogFields): void => {
        if (levels.indexOf(level) < levels.indexOf(least)) return
        const head = { time: new Date().toISOString(), level, message }
        const all = { ...bound, ...fields }
        write(
          format === 'json' ? JSON.stringify({ ...head, ...all, ...head }, toLoggable) : toText(head, all),
        )
      }
    const child = (fields: LogFields): Logger => bind({ ...bound, ...fields })
    return { debug: at('debug'), info: at('info'), warn: at('warn'), error: at('error'), child }
  }
  return bind({})
}

/** An error's message, without the request dump that viem appends and without secrets in URLs. */
export function describeError(error: unknown): string {
  if (!(error instanceof Error)) return redact(String(error))
  const { shortMessage, details } = error as { shortMessage?: string; details?: string }
  if (shortMessage === undefined) return redact(error.message)
  return redact(details || shortMessage)
}

function redact(text: string): string {
  return text.slice(0, maxValueLength).replace(/\b([a-z]{2,12}):\/\/[^\s"'<>]+/gi, (url, scheme: string) => {
    const host = URL.canParse(url) && new URL(url).host
    // With a stray "/" or "#" in a password, the parser takes the user name and its start for the host.
    return `${scheme}://${host && (!url.includes('@') || url.includes(`@${host}`)) ? host : '…'}`
  })
}

function toLoggable(_key: string, value: unknown): unknown {
  if (typeof value === 'bigint') return value.toString()
  if (typeof value === 'string') return redact(value)
  return value instanceof Error ? describeError(value) : value
}

function toText(head: { time: string; level: Level; message: string }, fields: LogFields): string {
  const pairs = Object.entries(fields)
    .filter(([, value]) => value !== undefined)
    .map(([key, value]) => ` ${key}=${JSON.stringify(value, toLoggable)?.replace(/^"([^\s"]+)"$/, '$1')}`)
  const line = `${head.time.slice(11, 19)} ${head.level.toUpperCase().padEnd(5)} ${redact(head.message)}`
  // Text from a remote node must not forge a line or steer the terminal.
  return `${line}${pairs.join('')}`.replace(/\p{Cc}/gu, ' ')
}
