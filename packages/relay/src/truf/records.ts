import { parseDecimal } from '@attestream/attestation-verifier/codec'
import type { AttestationSource } from '@attestream/sdk/truf'
import type { TrufSource } from '../config.ts'
import { getNowSeconds, isNews, type Point, trufDecimals } from '../trigger.ts'

/** A record, and the `before` for which `get_last_record` gave it. */
export type Sighting = Point & { before: number }

/** Runs work when its turn comes. */
export type Lane = <Value>(work: () => Promise<Value>) => Promise<Value>

/**
 * Turns at TN. A feed whose last poll failed queues apart, so that it takes no turn from a sound one, and the
 * reads that lead up to a purchase wait behind no poll.
 */
export type Lanes = Record<'poll' | 'retry' | 'followUp' | 'purchase', Lane>

/** Reads a stream for free, with the very action that an attestation runs. */
export class Records {
  readonly #truf: AttestationSource
  readonly #source: TrufSource
  readonly #lanes: Lanes
  readonly #signal: AbortSignal
  /** A composed stream counts a record dated `before` itself, and a primitive one does not. */
  #includesBefore = false
  #hasPollFailed = false

  constructor(truf: AttestationSource, source: TrufSource, lanes: Lanes, signal: AbortSignal) {
    this.#truf = truf
    this.#source = source
    this.#lanes = lanes
    this.#signal = signal
  }

  /** The newest record that is not dated in the future. One that is would shut out all records until its time. */
  async getLatest(): Promise<Sighting | undefined> {
    const lane = this.#hasPollFailed ? this.#lanes.retry : this.#lanes.poll
    this.#hasPollFailed = true
    const latest = await lane(() => this.#readNow(getNowSeconds() + 1))
    this.#hasPollFailed = false
    return latest
  }

  /** Up to `limit` records that are news to `head` and end in `latest`, oldest first, and whether there are more. */
  async listSince(
    head: Point,
    latest: Sighting,
    limit: number,
  ): Promise<{ news: Sighting[]; isCut: boolean }> {
    const news: Sighting[] = []
    let next: Sighting | undefined = latest
    while (next && isNews(next, head)) {
      if (news.length === limit) return { news, isCut: true }
      news.unshift(next)
      next = next.time > head.time ? await this.#getPrevious(next.time) : undefined
    }
    return { news, isCut: false }
  }

  /** Reads a record again under the tightest `before` that gives it, so that no later insert can take its place. */
  async pin({ time, before }: Sighting): Promise<Sighting | undefined> {
    for (const bound of new Set([this.#includesBefore ? time : time + 1, time, before])) {
      const sighting = await this.#read(bound)
      if (sighting?.time === time) return sighting
    }
    return undefined
  }

  async #getPrevious(time: number): Promise<Sighting | undefined> {
    const sighting = await this.#read(time)
    if (sighting?.time !== time) return sighting
    this.#includesBefore = true
    return this.#read(time - 1)
  }

  #read(before: number): Promise<Sighting | undefined> {
    return this.#lanes.followUp(() => this.#readNow(before))
  }

  async #readNow(before: number): Promise<Sighting | undefined> {
    const stream = { dataProvider: this.#source.provider, streamId: this.#source.stream }
    const { data } = await this.#truf.getLastRecord(stream, { before, signal: this.#signal })
    return data ? { time: data.eventTime, value: parseDecimal(data.value, trufDecimals), before } : undefined
  }
}
