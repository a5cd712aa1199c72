import { parseDecimal } from '@attestream/attestation-verifier/codec'
import type { AttestationSource } from '@attestream/sdk/truf'
import type { TrufSource } from '../config.ts'
import { getNowSeconds, isNews, type Point, trufDecimals } from '../trigger.ts'

/** A record, and the `before` for which `get_last_record` gave it. */
export type Sighting = Point & { before: number }

/** Takes a turn among the reads of TN. */
export type Lane = <Value>(read: () => Promise<Value>) => Promise<Value>

/** Reads a stream for free, with the very action that an attestation runs. */
export class Records {
  readonly #read: (before: number) => Promise<Sighting | undefined>
  /** A composed stream counts a record dated `before` itself, and a primitive one does not. */
  #includesBefore = false

  constructor(truf: AttestationSource, source: TrufSource, lane: Lane, signal: AbortSignal) {
    const stream = { dataProvider: source.provider, streamId: source.stream }
    this.#read = async (before) => {
      const { data } = await lane(() => truf.getLastRecord(stream, { before, signal }))
      return data
        ? { time: data.eventTime, value: parseDecimal(data.value, trufDecimals), before }
        : undefined
    }
  }

  /** The newest record that is not dated in the future. One that is would shut out all records until its time. */
  getLatest(): Promise<Sighting | undefined> {
    return this.#read(getNowSeconds() + 1)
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
}
