import type { Address, Hex } from 'viem'

/** A feed's value at a time in Unix seconds, with its decimals applied. */
export type FeedRecord = { time: number; value: string }

/** An attestation that the relay paid for. `requestId` is the hash of its transaction on TN. */
export type Attestation = { requestId: string; payload: Hex; digest: Hex; signer: Address; height: bigint }

/** A record's confirmed arrival at one target. */
export type Delivery = {
  feed: string
  target: string
  chainId: number
  record: FeedRecord
  /** The round that the target gave it, or Chainlink's own 80-bit id. */
  roundId: bigint
  /** Absent for Chainlink, whose records are trusted to the relay's key. */
  attestation?: Attestation
  /** `gasUsed` is that of the whole transaction, which carried `records` records. */
  transaction: { hash: Hex; blockNumber: bigint; gasUsed: bigint; records: number }
  /** Where the record stands, if the target is Data Streams. */
  row?: { schemaId: Hex; publisher: Address; dataId: Hex; index: number }
}

/** What a problem is about. With neither field, it holds up every TRUF feed. */
export type Subject = { feed?: string; target?: string }

/** Something that holds a feed or a target up. The relay tries again by itself. */
export type Problem = Subject & { code: string; message: string }

/** What a relay tells its caller. After a crash, a `delivered` event may come a second time. */
export type RelayEvent =
  | { type: 'requested'; feed: string; record: FeedRecord; requestId: string }
  | { type: 'attested'; feed: string; record: FeedRecord; attestation: Attestation }
  | ({ type: 'delivered' } & Delivery)
  | ({ type: 'problem' } & Problem)
  | ({ type: 'recovered'; code: string } & Subject)
