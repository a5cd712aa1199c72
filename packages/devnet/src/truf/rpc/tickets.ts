import { randomBytes } from 'node:crypto'

const MAX_TICKETS = 10_000

/** Random tokens that each stand for a value. The oldest are forgotten, so that unused ones cannot pile up. */
export class Tickets<Value> {
  readonly #values = new Map<string, Value>()

  /** Returns the new token: 64 hex digits. */
  issue(value: Value): string {
    const [oldest] = this.#values.keys()
    if (oldest && this.#values.size >= MAX_TICKETS) this.#values.delete(oldest)
    const token = randomBytes(32).toString('hex')
    this.#values.set(token, value)
    return token
  }

  peek(token: string): Value | undefined {
    return this.#values.get(token)
  }

  /** Uses a token up. */
  take(token: string): Value | undefined {
    const value = this.#values.get(token)
    this.#values.delete(token)
    return value
  }

  clear(): void {
    this.#values.clear()
  }
}
