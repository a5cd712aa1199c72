import { attestationActions } from './attestations/actions.ts'
import type { Attestation } from './attestations/attest.ts'
import { outcomeActions } from './attestations/outcome-actions.ts'
import { bridgeActions, bridgeNamespace } from './bridge/actions.ts'
import type { Bridge } from './bridge/bridge.ts'
import type { NetworkNames } from './bridge/tokens.ts'
import type { Action, Actions } from './engine/action.ts'
import { Journal } from './engine/journal.ts'
import { ledgerActions } from './ledger/actions.ts'
import { transactionInputActions } from './ledger/input-actions.ts'
import type { LedgerEvent } from './ledger/ledger.ts'
import { orderBookActions } from './markets/actions.ts'
import { OrderBook } from './markets/book.ts'
import { metadataActions } from './streams/metadata-actions.ts'
import { permissionActions } from './streams/permission-actions.ts'
import { readActions } from './streams/read-actions.ts'
import type { Stream } from './streams/store.ts'
import { streamActions } from './streams/stream-actions.ts'
import { taxonomyActions } from './streams/taxonomy-actions.ts'

/** What a composed read says about the cache when it is asked to use it. */
export type CacheNotice = 'disabled' | 'miss' | 'hit'

/** The simulated node's database. Actions get a shallow copy, so every field is read-only. */
export type State = Readonly<{
  names: NetworkNames
  /** The only validator's address, in lower case. It leads every block and takes every fee. */
  validator: string
  cache: CacheNotice
  journal: Journal
  namespaces: Map<string, Map<string, Action>>
  /** By `provider/id`. */
  streams: Map<string, Stream>
  /** By transaction id. */
  ledger: Map<string, LedgerEvent>
  /** By transaction id, oldest first. */
  attestations: Map<string, Attestation>
  unsignedAttestations: Attestation[]
  bridges: Map<string, Bridge>
  feeBridge: Bridge
  orderBook: OrderBook
}>

const mainActions: Actions[] = [
  streamActions,
  readActions,
  metadataActions,
  permissionActions,
  taxonomyActions,
  ledgerActions,
  transactionInputActions,
  attestationActions,
  outcomeActions,
]

/** An empty database. Fees are paid through the first bridge. */
export function createState(
  settings: Pick<State, 'names' | 'validator' | 'cache'>,
  bridges: readonly [Bridge, ...Bridge[]],
): State {
  const namespaces = new Map([
    ['main', toMap([...mainActions, orderBookActions(settings.names), ...bridges.map(bridgeActions)])],
  ])
  for (const bridge of bridges) namespaces.set(bridge.id, toMap([bridgeNamespace(bridge)]))
  return {
    ...settings,
    journal: new Journal(),
    namespaces,
    streams: new Map(),
    ledger: new Map(),
    attestations: new Map(),
    unsignedAttestations: [],
    bridges: new Map(bridges.map((bridge) => [bridge.id, bridge])),
    feeBridge: bridges[0],
    orderBook: new OrderBook(),
  }
}

function toMap(modules: Actions[]): Map<string, Action> {
  return new Map(modules.flatMap((actions) => Object.entries(actions)))
}
