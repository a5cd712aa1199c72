import { AttestreamError } from '@attestream/attestation-verifier'
import { describeError, type Service } from '@attestream/daemon-kit/service'
import type { Problem, RelayEvent, Subject } from './events.ts'

/** Who met a problem: a subject, and the topic that keeps two of its problems apart. */
export type Concern = Subject & { topic?: string }

/** Tells the log, the metrics and the caller what the relay does, and what holds it up. */
export class Monitor {
  readonly #service: Service
  readonly #signal: AbortSignal
  readonly #onEvent: ((event: RelayEvent) => unknown) | undefined
  readonly #problems = new Map<string, { problem: Problem; concerns: number }>()
  readonly #problemKeys = new Map<string, string>()
  #attestations = 0

  constructor(service: Service, signal: AbortSignal, onEvent: ((event: RelayEvent) => unknown) | undefined) {
    this.#service = service
    this.#signal = signal
    this.#onEvent = onEvent
  }

  /** How many attestations have been paid for, of use or not. */
  get attestations(): number {
    return this.#attestations
  }

  get problems(): Problem[] {
    return [...this.#problems.values()].map(({ problem }) => problem)
  }

  emit(event: RelayEvent): void {
    this.#record(event)
    const tell = async (): Promise<unknown> => this.#onEvent?.(event)
    tell().catch((error: unknown) => this.#service.logger.error('onEvent threw', { error }))
  }

  /** Announces a problem of `subject` once, however often and by however many it is met. */
  raise(concern: Concern, error: unknown, { feed, target }: Subject = concern): void {
    // A stop fails whatever was under way, which is nobody's problem.
    if (this.#signal.aborted) return
    const { code, message } = describeProblem(error)
    const subject = code === 'NODE_UNREACHABLE' ? {} : { ...(feed && { feed }), ...(target && { target }) }
    const key = toKey({ ...subject, topic: code })
    if (this.#problemKeys.get(toKey(concern)) === key) return
    this.clear(concern)
    this.#problemKeys.set(toKey(concern), key)
    const entry = this.#problems.get(key) ?? { problem: { ...subject, code, message }, concerns: 0 }
    this.#problems.set(key, entry)
    if (++entry.concerns === 1) this.emit({ type: 'problem', ...entry.problem })
  }

  /** A problem is over when all who met it have cleared it. */
  clear(concern: Concern): void {
    const key = this.#problemKeys.get(toKey(concern)) ?? ''
    const entry = this.#problems.get(key)
    this.#problemKeys.delete(toKey(concern))
    if (!entry || --entry.concerns > 0) return
    this.#problems.delete(key)
    const { message: _, ...recovered } = entry.problem
    this.emit({ type: 'recovered', ...recovered })
  }

  notePayment(): void {
    this.#attestations += 1
    this.#service.metrics.counter('relay_attestations_total', 'Attestations that were paid for.').add(1)
  }

  /** Notes the time of the newest record that a target is known to hold. */
  noteHead(route: Required<Subject>, time: number): void {
    this.#service.metrics
      .gauge('relay_record_time_seconds', 'The time of the newest record that a target is known to hold.')
      .set(time, route)
  }

  /** Notes records that will never reach a target. */
  noteLoss(subject: Subject, message: string): void {
    this.#service.logger.warn(message, subject)
    this.#service.metrics.counter('relay_gaps_total', 'Times that records were passed over.').add(1, subject)
  }

  #record(event: RelayEvent): void {
    const { logger, metrics } = this.#service
    const { feed = '' } = event
    if (event.type === 'requested') {
      logger.info('Requested an attestation', { feed, ...event.record, requestId: event.requestId })
    } else if (event.type === 'attested') {
      const { signer, height } = event.attestation
      logger.debug('Attested', { feed, ...event.record, signer, height })
    } else if (event.type === 'delivered') {
      const { target, record, roundId, transaction } = event
      logger.info('Delivered', { feed, target, ...record, roundId, hash: transaction.hash })
      metrics.counter('relay_deliveries_total', 'Records that reached a target.').add(1, { target })
      this.noteHead({ feed, target }, record.time)
    } else {
      const fields = { feed: event.feed, target: event.target, code: event.code }
      if (event.type === 'problem') logger.warn(event.message, fields)
      else logger.info('Recovered', fields)
      metrics
        .gauge('relay_problem', '1 while something holds a feed or a target up.')
        .set(Number(event.type === 'problem'), { feed, target: event.target ?? '', code: event.code })
    }
  }
}

function toKey({ feed = '', target = '', topic = '' }: Concern): string {
  return `${feed} ${target} ${topic}`
}

/** viem wraps a transport's error, so ours may lie some causes down. */
function describeProblem(error: unknown): Pick<Problem, 'code' | 'message'> {
  let link = error
  for (let depth = 0; depth < 16 && link instanceof Error; depth++, link = link.cause) {
    if (link instanceof AttestreamError) return { code: link.code, message: describeError(link) }
  }
  return { code: 'FAILED', message: describeError(error) }
}
