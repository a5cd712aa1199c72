import { randomUUID } from 'node:crypto'
import { dataStreamsAbi } from '@attestream/contracts'
import type { Intent } from '@attestream/daemon-kit/outbox'
import { createStreamsClient, getChainlinkSchema, type StreamsClient } from '@attestream/sdk/streams'
import { type Address, encodeFunctionData, type Hex, numberToHex, zeroHash } from 'viem'
import type { ChainlinkSource, Trigger } from '../config.ts'
import type { Context } from '../context.ts'
import { DeliveryFailedError, FromRoundAheadError, UnexpectedContractError } from '../errors.ts'
import type { Subject } from '../events.ts'
import { type Network, toTransaction } from '../network.ts'
import type { Task } from '../runner.ts'
import { fires, getNowSeconds, toFeedRecord } from '../trigger.ts'
import { readAggregator, type Snapshot } from './aggregator.ts'
import { loadProgress, type Progress, saveProgress } from './progress.ts'
import { type ChainlinkRound, getPhase, iterateRounds } from './rounds.ts'

/** One Chainlink feed's way to one Data Streams contract. */
export type Route = {
  names: Required<Subject>
  source: ChainlinkSource
  trigger: Trigger
  pollMs: number
  from: Network
  to: Network
  streamsAddress: Address
  batchSize: number
}

type Sending = NonNullable<Progress['sending']>

/** Copies a Chainlink feed's rounds to Data Streams, one transaction at a time, so that they stay in order. */
export class Copier implements Task {
  readonly concern: Required<Subject>
  readonly intervalMs: number
  /** Called when a transaction has ended. */
  wake = (): void => {}
  readonly #context: Context
  readonly #route: Route
  readonly #schema: ReturnType<typeof getChainlinkSchema>
  readonly #streams: StreamsClient
  readonly #journalKey: string
  #progress: Progress | undefined
  #isReconciled = false
  #isRegistered = false
  #batchSize: number

  constructor(context: Context, route: Route) {
    const { from, to, source, streamsAddress } = route
    this.concern = route.names
    this.intervalMs = route.pollMs
    this.#context = context
    this.#route = route
    this.#batchSize = route.batchSize
    this.#schema = getChainlinkSchema({ sourceChainId: from.chain.id, aggregator: source.address })
    this.#streams = createStreamsClient({ client: to.chain.client, address: streamsAddress })
    this.#journalKey = `${to.chain.id}:${streamsAddress}:${context.account.address}:${this.#schema.id}`
  }

  async step(): Promise<'busy' | 'idle'> {
    const { to } = this.#route
    let progress = this.#progress ?? (await loadProgress(this.#context.database, this.#journalKey))
    if (progress.sending) progress = await this.#settle(progress, progress.sending)
    if (!progress.sending) progress = await this.#sendDue(await this.#reconcile(progress))
    this.#progress = progress
    return to.getOutcome({ ...this.concern, topic: 'hold' }, progress.sending !== undefined)
  }

  async #settle(progress: Progress, sending: Sending): Promise<Progress> {
    const intent = await (await this.#route.to.getOutbox()).get(sending.intentKey)
    if (intent?.state === 'confirmed') {
      this.#isRegistered = true
      this.#announce(intent, sending, progress.count)
      return this.#save({
        count: progress.count + sending.rounds.length,
        last: sending.rounds.at(-1) ?? progress.last,
      })
    }
    if (intent && !intent.failure) return progress
    // The outbox forgets an intent after a week, and then only the chain knows what became of it.
    this.#isReconciled = false
    const rest = await this.#save({ count: progress.count, last: progress.last })
    if (!intent?.failure) return rest
    // Data Streams caps the length of an array, and does not say at what.
    if (sending.rounds.length > 1) this.#batchSize = Math.ceil(sending.rounds.length / 2)
    if (sending.rounds.length > 1 && intent.failure.reason === 'refused') return rest
    throw new DeliveryFailedError(intent.failure)
  }

  /** Takes whichever of the journal and the chain is further on: a journal may be new, and a node may lag. */
  async #reconcile(progress: Progress): Promise<Progress> {
    if (this.#isReconciled) return progress
    const { account, signal, monitor } = this.#context
    const row = await this.#read(() =>
      this.#streams.getLatest({ schema: this.#schema, publisher: account.address, signal }),
    )
    if (row?.error) throw row.error
    const isAhead = row && row.index >= progress.count
    const last = isAhead
      ? { id: row.value.roundId, time: Number(row.value.timestamp), value: row.value.answer }
      : progress.last
    this.#progress = { count: isAhead ? row.index + 1 : progress.count, last }
    this.#isReconciled = true
    if (last) monitor.noteHead(this.concern, last.time)
    return this.#progress
  }

  async #sendDue(progress: Progress): Promise<Progress> {
    const { from, source } = this.#route
    const snapshot = await readAggregator(from, source.address)
    this.#checkFromRound(snapshot)
    const rounds = await this.#listDue(snapshot, progress.last)
    const [first] = rounds
    if (!first) return progress

    const registration = await this.#encodeRegistration()
    if (registration) return this.#send(progress, { rounds: [], decimals: 0 }, registration)
    const decimals = await snapshot.getDecimals(first.id)
    const origin = { decimals, aggregator: source.address, sourceChainId: BigInt(from.chain.id) }
    const rows = rounds.map(({ id, time, value }) => ({
      id: toDataId(id),
      schemaId: this.#schema.id,
      data: this.#schema.encode({ timestamp: BigInt(time), answer: value, roundId: id, ...origin }),
    }))
    const data = encodeFunctionData({ abi: dataStreamsAbi, functionName: 'esstores', args: [rows] })
    return this.#send(progress, { rounds, decimals }, data)
  }

  /** Reports without throwing, since backing off would delay the round when it comes. */
  #checkFromRound({ latest }: Snapshot): void {
    const { monitor } = this.#context
    const { fromRound } = this.#route.source
    const concern = { ...this.concern, topic: 'fromRound' }
    if (latest && fromRound !== undefined && BigInt(fromRound) > latest.id)
      monitor.raise(concern, new FromRoundAheadError(fromRound, latest.id))
    else monitor.clear(concern)
  }

  async #listDue(
    { latest, getRound }: Snapshot,
    last: ChainlinkRound | undefined,
  ): Promise<ChainlinkRound[]> {
    const { trigger, source } = this.#route
    if (!latest || (last && latest.id <= last.id)) return []
    if (trigger !== 'every-record') return fires(trigger, latest, last, getNowSeconds()) ? [latest] : []

    const next = last ? last.id + 1n : undefined
    const floor = source.fromRound === undefined ? (next ?? latest.id) : BigInt(source.fromRound)
    const start = { id: next !== undefined && next > floor ? next : floor, time: last?.time ?? 0 }
    const rounds: ChainlinkRound[] = []
    for await (const round of iterateRounds(getRound, start, latest)) {
      // A batch has one number of decimals, which may change with the phase.
      if (rounds[0] && getPhase(round.id) !== getPhase(rounds[0].id)) break
      if (rounds.push(round) === this.#batchSize) break
    }
    return rounds
  }

  /** The call that registers the schema, unless it is registered. Names are global, so ours is one that nobody could foresee. */
  async #encodeRegistration(): Promise<Hex | undefined> {
    const { to, streamsAddress: address } = this.#route
    const { id, text } = this.#schema
    this.#isRegistered ||= await this.#read(() =>
      this.#streams.isSchemaRegistered({ id, signal: this.#context.signal }),
    )
    if (this.#isRegistered) return undefined
    const call = { address, abi: dataStreamsAbi, functionName: 'computeSchemaId', args: [text] } as const
    if ((await this.#read(() => to.chain.client.readContract(call))) !== id) {
      throw new UnexpectedContractError(address, to.chain.id, 'Data Streams')
    }
    const schema = {
      schemaName: `attestream_chainlink_${randomUUID()}`,
      schema: text,
      parentSchemaId: zeroHash,
    }
    return encodeFunctionData({ abi: dataStreamsAbi, functionName: 'registerSchemas', args: [[schema]] })
  }

  async #send(progress: Progress, content: Omit<Sending, 'intentKey'>, data: Hex): Promise<Progress> {
    const { to, streamsAddress, names } = this.#route
    const { database } = this.#context
    const outbox = await to.getOutbox()
    const intentKey = `${names.feed}:${randomUUID()}`
    const next = { ...progress, sending: { ...content, intentKey } }
    to.watch(intentKey, this.wake)
    await database.transaction(async () => {
      await saveProgress(database, this.#journalKey, next)
      await outbox.enqueue({ key: intentKey, to: streamsAddress, data })
    })
    return next
  }

  #announce(intent: Intent, { rounds, decimals }: Sending, firstIndex: number): void {
    const { monitor, account } = this.#context
    for (const [offset, round] of rounds.entries()) {
      monitor.emit({
        type: 'delivered',
        ...this.#route.names,
        chainId: this.#route.to.chain.id,
        record: toFeedRecord(round, decimals),
        roundId: round.id,
        transaction: toTransaction(intent, rounds.length),
        row: {
          schemaId: this.#schema.id,
          publisher: account.address,
          dataId: toDataId(round.id),
          index: firstIndex + offset,
        },
      })
    }
  }

  async #save(progress: Progress): Promise<Progress> {
    await saveProgress(this.#context.database, this.#journalKey, progress)
    this.#progress = progress
    return progress
  }

  #read<Value>(read: () => Promise<Value>): Promise<Value> {
    return this.#route.to.read(this.#route.streamsAddress, 'Data Streams', read)
  }
}

function toDataId(roundId: bigint): Hex {
  return numberToHex(roundId, { size: 32 })
}
