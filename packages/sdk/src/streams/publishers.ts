import { InvalidInputError } from '@attestream/attestation-verifier'
import { type Address, getAddress, type Hex, slice } from 'viem'
import { withDeadline } from '../async/index.ts'
import type { Connection } from './connection.ts'
import { checkAddress, checkBlockNumber, checkSchema } from './input.ts'
import { type Abortable, getLogs, getQuantity, logRangeBlocks, type MinedLog } from './rpc.ts'
import type { Schema } from './schema.ts'

/** The publishers to trust: a list, or a function that is asked again for each read. */
export type Publishers = readonly Address[] | (() => readonly Address[] | Promise<readonly Address[]>)

/** Which blocks to search for a schema's publishers. A day of Somnia takes about 900 calls. */
export type DiscoverParameters = Abortable & {
  schema: Schema<unknown>
  fromBlock: bigint
  toBlock?: bigint | undefined
}

/** The first topic of `ESStoreEvent(bytes32 indexed schemaId, bytes32 indexed dataId, address indexed publisher)`. */
export const storeTopic = '0xcaa4a2e4181438527cde0b02d5d08ed301263ec73baaad4f381477aea3f130fc'

export function publisherOf(log: MinedLog): Address {
  return getAddress(slice(log.topics[3] as Hex, 12))
}

export async function resolvePublishers(publishers: Publishers, { signal }: Abortable): Promise<Address[]> {
  const deadline = { what: 'the list of publishers', timeoutMs: 120_000, signal }
  const list =
    typeof publishers === 'function' ? await withDeadline(async () => publishers(), deadline) : publishers
  if (!Array.isArray(list))
    throw new InvalidInputError('publishers is not a list. Give an array of addresses.')
  return [...new Set(list.map((publisher) => checkAddress('A publisher', publisher)))]
}

export async function discoverPublishers(
  connection: Connection,
  parameters: DiscoverParameters,
): Promise<Address[]> {
  const { client } = connection
  const { signal } = parameters
  const schema = checkSchema(parameters.schema)
  const fromBlock = checkBlockNumber('fromBlock', parameters.fromBlock)
  const { address } = await connection.getDeployment({ signal })
  const toBlock = checkBlockNumber(
    'toBlock',
    parameters.toBlock ?? (await getQuantity(client, 'eth_blockNumber', { signal })),
  )

  const found = new Set<Address>()
  for (let from = fromBlock; from <= toBlock; from += logRangeBlocks) {
    const to = from + logRangeBlocks <= toBlock ? from + logRangeBlocks - 1n : toBlock
    const logs = await getLogs(client, { address, topics: [storeTopic, schema.id] }, [from, to], { signal })
    for (const log of logs) found.add(publisherOf(log))
  }
  return [...found]
}
