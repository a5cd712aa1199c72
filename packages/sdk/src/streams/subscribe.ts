import { InvalidInputError } from '@attestream/attestation-verifier'
import { type Address, getAddress, type Hex } from 'viem'
import { withDeadline } from '../async/index.ts'
import type { Connection } from './connection.ts'
import { StreamsRpcError } from './errors.ts'
import type { StreamEvent } from './event.ts'
import { checkAddress, checkEvent, isAnAddress, isHexBytes } from './input.ts'
import { type Abortable, type Topics, toRpcError } from './rpc.ts'
import { staySubscribed } from './socket.ts'

/** A part of the log that the node appends to each call's data. Somnia documents `topic1` as the first topic. */
export type CallContext = `topic${0 | 1 | 2 | 3 | 4}` | 'data' | 'address'

/** A pushed log. It names no block or transaction, so it cannot be placed or told from a repeat. */
export type Push<Args> = {
  address: Address
  topics: Hex[]
  data: Hex
  /** The decoded arguments, if the subscription has an `event`. */
  args: Args
  /** What each of `ethCalls` returned at the log's block. */
  results: Hex[]
}

/** What to subscribe to. With no `event`, `address` or `topics`, that is every log on the chain. */
export type SubscribeParameters<Args> = Abortable & {
  event?: StreamEvent<Args> | undefined
  /** Default: Data Streams if there is an `event`, and otherwise any contract. */
  address?: Address | readonly Address[] | undefined
  /** Default: those of `event`. Narrow them with `event.filter(args)`. */
  topics?: Topics | undefined
  ethCalls?:
    | readonly { to: Address; data?: Hex; from?: Address; gas?: Hex; gasPrice?: Hex; value?: Hex }[]
    | undefined
  context?: CallContext | readonly CallContext[] | undefined
  /** Skips a log whose `ethCalls` return what they did for the last one. */
  onlyPushChanges?: boolean | undefined
  onData(push: Push<Args>): void
  /** Hears of a dropped socket, a malformed log and an exception in a callback. None ends the subscription. */
  onError?(error: unknown): void
  /** Called when the subscription is back. Logs from the gap were not pushed. */
  onReconnect?(): void
}

/** A live subscription, which redials until it is ended. */
export type Subscription = { unsubscribe(): void }

const subscribeTimeoutMs = 30_000

export async function subscribe<Args>(
  connection: Connection,
  parameters: SubscribeParameters<Args>,
): Promise<Subscription> {
  const { event, onData, onError, onReconnect, signal } = parameters
  const params = ['somnia_watch', await toWatch(connection, parameters)]
  const url = await getSocketUrl(connection)
  if (!url) throw new InvalidInputError('Subscribing needs a socket. Give the client a `wsUrl`.')

  const ending = new AbortController()
  function unsubscribe(): void {
    signal?.removeEventListener('abort', unsubscribe)
    ending.abort()
  }
  function guard(callback: () => unknown): void {
    // Without `onError`, a failure surfaces as an unhandled rejection and is not swallowed.
    void (async () => callback())().catch(onError)
  }

  const subscribed = (): Promise<void> =>
    new Promise((resolve, reject) => {
      let wasUp = false
      void staySubscribed({
        url,
        params,
        signal: ending.signal,
        onSubscribed(): void {
          if (wasUp) guard(() => onReconnect?.())
          wasUp = true
          resolve()
        },
        onDown: (error) => (wasUp ? guard(() => onError?.(error)) : reject(error)),
        onPush(result): void {
          let push: Push<Args>
          try {
            push = toPush(result, event)
          } catch (error) {
            guard(() => onError?.(error))
            return
          }
          guard(() => onData(push))
        },
      })
    })
  signal?.addEventListener('abort', unsubscribe)
  try {
    await withDeadline(subscribed, { what: 'the subscription', timeoutMs: subscribeTimeoutMs, signal })
  } catch (error) {
    unsubscribe()
    throw error
  }
  return { unsubscribe }
}

/** The client's `wsUrl`, or the URL of its own transport if that is a socket. */
export async function getSocketUrl({
  wsUrl,
  client: { transport },
}: Connection): Promise<string | undefined> {
  if (wsUrl !== undefined || transport.type !== 'webSocket') return wsUrl
  try {
    return (await transport.getRpcClient()).url
  } catch (error) {
    throw toRpcError('Opening the socket', error)
  }
}

async function toWatch<Args>(connection: Connection, parameters: SubscribeParameters<Args>): Promise<object> {
  const { event, ethCalls = [], context, onlyPushChanges = false, signal } = parameters
  if (event !== undefined) checkEvent(event)
  if (ethCalls.length === 0 && (onlyPushChanges || context !== undefined))
    throw new InvalidInputError(
      'onlyPushChanges and context act on the results of calls. Give `ethCalls` too.',
    )
  const address = parameters.address ?? (event && (await connection.getDeployment({ signal })).address)
  const addresses = address && [address].flat().map((one) => checkAddress('address', one))
  if (addresses?.length === 0)
    throw new InvalidInputError(
      'An empty list of addresses would match every contract. Leave it out, or name one.',
    )
  return {
    address: addresses,
    topics: parameters.topics ?? (event && [event.topic]),
    eth_calls: ethCalls,
    context,
    push_changes_only: onlyPushChanges,
  }
}

function toPush<Args>(result: unknown, event: StreamEvent<Args> | undefined): Push<Args> {
  const { address, topics, data, simulationResults: results = [] } = Object(result) as Record<string, unknown>
  if (!isAnAddress(address) || !isHexList(topics) || !isHexBytes(data) || !isHexList(results))
    throw new StreamsRpcError('somnia_watch', 'the node pushed something other than a log.')
  return {
    address: getAddress(address),
    topics,
    data,
    results,
    args: event?.decode({ topics, data }) as Args,
  }
}

function isHexList(value: unknown): value is Hex[] {
  return Array.isArray(value) && value.every(isHexBytes)
}
