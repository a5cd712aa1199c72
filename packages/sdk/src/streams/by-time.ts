import { InvalidInputError } from '@attestream/attestation-verifier'
import type { Connection } from './connection.ts'
import { checkSchema } from './input.ts'
import { type OpenStream, openStream, type ReadParameters } from './read.ts'
import { readAt, readPages, type StreamRecord } from './records.ts'
import type { Schema } from './schema.ts'

/** A time, in whichever unit the records use. */
export type Time = bigint | number

/** Where a record keeps its time: the name of an integer field, or a function of the value. */
export type TimeOf<Value> =
  | {
      [Name in keyof Value]: Value[Name] extends Time ? Name : unknown extends Value[Name] ? Name : never
    }[keyof Value]
  | ((value: Value) => Time)

/** A stream whose times never go back, and where its records keep them. */
export type TimedParameters<Value> = ReadParameters<Value> & { time: TimeOf<NoInfer<Value>> }

/** Both ends are inclusive, and open by default. */
export type TimeRange = { from?: Time | undefined; to?: Time | undefined }

export function toTimeReader<Value>(schema: Schema<Value>, time: TimeOf<Value>): (value: Value) => Time {
  const { fields } = checkSchema(schema)
  if (typeof time === 'function') return (value) => checkTime('The result of time()', time(value))
  if (!fields.some(({ name, type }) => name === time && /^u?int\d*$/.test(type)))
    throw new InvalidInputError(
      `The schema has no integer field ${String(time)}. Name one, or give a function.`,
    )
  return (value) => value[time] as Time
}

export async function findByTime<Value>(
  connection: Connection,
  parameters: TimedParameters<Value> & { at: Time },
): Promise<(StreamRecord<Value> & { value: Value }) | undefined> {
  const timeOf = toTimeReader(parameters.schema, parameters.time)
  const at = checkTime('at', parameters.at)
  return findLast(await openStream(connection, parameters), (value) => timeOf(value) <= at)
}

export async function* iterateByTime<Value>(
  connection: Connection,
  parameters: TimedParameters<Value> & TimeRange,
): AsyncGenerator<StreamRecord<Value>> {
  const timeOf = toTimeReader(parameters.schema, parameters.time)
  const from = checkTime('from', parameters.from ?? -Infinity)
  const to = checkTime('to', parameters.to ?? Infinity)
  if (from > to) throw new InvalidInputError(`from (${from}) is after to (${to}). Swap them.`)
  const open = await openStream(connection, parameters)

  async function countLeading(isEarly: (time: Time) => boolean): Promise<number> {
    return ((await findLast(open, (value) => isEarly(timeOf(value))))?.index ?? -1) + 1
  }
  const [start, end] = await Promise.all([
    from === -Infinity ? 0 : countLeading((time) => time < from),
    to === Infinity ? open.count : countLeading((time) => time <= to),
  ])
  yield* readPages(open.read, open.stream, { start, end, pageSize: connection.pageSize })
}

/** Bisects for the last record that is early enough, stepping over malformed ones. */
async function findLast<Value>(
  { read, stream, count }: OpenStream<Value>,
  isEarly: (value: Value) => boolean,
): Promise<(StreamRecord<Value> & { value: Value }) | undefined> {
  let found: (StreamRecord<Value> & { value: Value }) | undefined
  let [low, high] = [0, count]
  while (low < high) {
    const middle = Math.floor((low + high) / 2)
    let record = await readAt(read, stream, middle)
    while (record.error && record.index + 1 < high) record = await readAt(read, stream, record.index + 1)
    if (!record.error && isEarly(record.value)) {
      found = record
      low = record.index + 1
    } else high = middle
  }
  return found
}

function checkTime(name: string, time: unknown): Time {
  if (typeof time === 'bigint' || (typeof time === 'number' && !Number.isNaN(time))) return time
  throw new InvalidInputError(`${name} is ${String(time)}. Give a number or a bigint.`)
}
