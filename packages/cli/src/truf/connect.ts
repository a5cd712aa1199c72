import { InvalidInputError } from '@attestream/attestation-verifier'
import { decodeText } from '@attestream/attestation-verifier/codec'
import {
  createClient,
  EthereumAddress,
  type ResolvedLocator,
  SignerRequiredError,
  StreamId,
  type TrufClient,
} from '@attestream/sdk/truf'
import { type Command, Option } from 'commander'
import { readInput } from '../input.ts'

export type TrufOptions = { endpoint?: string; chainId?: string; keyFile?: string }

const maxKeyFileBytes = 4096
const keyHint = 'TRUF_PRIVATE_KEY or --key-file'

export const streamHelp = 'a stream id, or the name that it was made from'

export function addTrufOptions(command: Command): Command {
  return command
    .addOption(new Option('--endpoint <url>', "the TN node's or gateway's URL").env('TRUF_ENDPOINT'))
    .addOption(
      new Option('--chain-id <id>', "the TN chain to sign for (default: the node's)").env('TRUF_CHAIN_ID'),
    )
    .option('--key-file <path>', 'a file holding the private key (default: the variable TRUF_PRIVATE_KEY)')
}

async function readKey({ keyFile }: TrufOptions): Promise<string | undefined> {
  if (keyFile === undefined) return process.env.TRUF_PRIVATE_KEY || undefined
  // Otherwise "no such file" would quote it.
  if (/^(?:0x)?[0-9a-f]{60,}$/i.test(keyFile.trim())) {
    throw new InvalidInputError(
      '--key-file takes a path, not the key. Put the key in a file or in TRUF_PRIVATE_KEY.',
    )
  }
  return decodeText(await readInput(keyFile, maxKeyFileBytes))
    .trim()
    .replace(/^(["'])(.*)\1$/, '$2')
}

function connect({ endpoint, chainId }: TrufOptions, privateKey: string | undefined): TrufClient {
  if (!endpoint) throw new InvalidInputError('Name a node with --endpoint or TRUF_ENDPOINT.')
  return createClient({ privateKey, network: { endpoint, chainId } })
}

/** A client that uses the key if there is one, so that private streams can be read. */
export async function connectReader(options: TrufOptions): Promise<TrufClient> {
  return connect(options, await readKey(options))
}

export async function connectSigner(options: TrufOptions): Promise<TrufClient> {
  const privateKey = await readKey(options)
  if (privateKey === undefined)
    throw new InvalidInputError(`This command signs. Give it a key with ${keyHint}.`)
  return connect(options, privateKey)
}

/** The address that was given as `flag`, or else the key's. */
export function addressOrOwn(client: TrufClient, given: string | undefined, flag: string): EthereumAddress {
  try {
    return new EthereumAddress(given?.trim() ?? client.address)
  } catch (error) {
    if (!(error instanceof SignerRequiredError)) throw error
    throw new InvalidInputError(`Give ${flag}, or a key with ${keyHint}.`)
  }
}

export async function locateStream(
  client: TrufClient,
  stream: string,
  provider: string | undefined,
): Promise<ResolvedLocator> {
  return {
    dataProvider: addressOrOwn(client, provider, '--provider'),
    streamId: await StreamId.generate(stream),
  }
}
