import { type Address, InvalidInputError } from '@attestream/attestation-verifier'
import { BaseClient } from './base-client.ts'
import { EthereumAddress } from './identifiers.ts'
import { Connection } from './node/connection.ts'
import { Session } from './node/session.ts'
import { type TrufSigner, Wallet, walletFromPrivateKey, walletFromSigner } from './node/signer.ts'
import { Transport, type TransportOptions } from './node/transport.ts'

/** Where the node is, and who signs. With neither `privateKey` nor `signer`, the client is read-only. */
export type ClientConfig = TransportOptions & {
  /** An empty `chainId` is asked of the node. Give it wherever the node is not your own. */
  network: { endpoint: string; chainId?: string | undefined }
  privateKey?: string | undefined
  signer?: TrufSigner | undefined
}

/** The official SDK's constructor options. */
export type TNClientOptions = TransportOptions & {
  endpoint: string
  chainId?: string | undefined
  signerInfo: { address: string; signer: { signMessage(message: string): Promise<string> } }
}

function connect(
  network: ClientConfig['network'],
  wallet: Wallet | undefined,
  options: TransportOptions,
): Connection {
  return new Connection(new Session(new Transport(network?.endpoint, options), wallet, network.chainId))
}

/** A TRUF.NETWORK client, made by {@link createClient}. */
export class TrufClient extends BaseClient {
  /** The signer's checksummed address. Reading it throws on a read-only client. */
  get address(): Address {
    return this.connection.session.requireWallet().address
  }
}

/** Makes a TRUF.NETWORK client. It touches the network only when first used. */
export function createClient(config: ClientConfig): TrufClient {
  const { privateKey, signer } = config
  if (privateKey !== undefined && signer)
    throw new InvalidInputError('Give either privateKey or signer, not both.')
  const wallet =
    privateKey !== undefined ? walletFromPrivateKey(privateKey) : signer && walletFromSigner(signer)
  return new TrufClient(connect(config.network, wallet, config))
}

/** The same client behind the official SDK's constructor, with `address` as a method. It runs in browsers too. */
export class NodeTNClient extends BaseClient {
  constructor(options: TNClientOptions) {
    const info = options.signerInfo
    super(connect(options, new Wallet(info?.address, (message) => info.signer.signMessage(message)), options))
  }

  /** The signer's address. */
  address(): EthereumAddress {
    return new EthereumAddress(this.connection.session.requireWallet().address)
  }
}
