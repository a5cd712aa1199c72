import { InvalidInputError } from '@attestream/attestation-verifier'
import type { BaseClient } from './base-client.ts'
import { NodeTNClient, type TNClientOptions } from './client.ts'
import { isObject } from './node/cells.ts'

/** What a claimer needs of TRUF.NETWORK. */
export type BridgeSource = Pick<
  BaseClient,
  | 'getBridgeInfo'
  | 'getWalletBalance'
  | 'getWithdrawalProof'
  | 'listWalletRewards'
  | 'getHistory'
  | 'iterateHistory'
  | 'withdraw'
  | 'listEpochs'
  | 'iterateEpochs'
  | 'getEpochRewards'
>

/** What a relay needs of TRUF.NETWORK. */
export type AttestationSource = Pick<
  BaseClient,
  | 'getBlockHeight'
  | 'getLastRecord'
  | 'requestAttestation'
  | 'getSignedAttestation'
  | 'waitForAttestation'
  | 'getTransactionStatus'
  | 'resendTransaction'
  | 'getWalletBalance'
>

/** The parts of `@trufnetwork/sdk-js`'s `NodeTNClient` or `BrowserTNClient` that {@link fromTrufSdk} uses. */
export type OfficialTrufClient = {
  address(): { getAddress(): string }
  getKwilSigner(): { signer: object }
  getKwilClient(): object
}

/**
 * Adapts an official client for the claimer and the relay, by taking over its endpoint, chain id, timeout and
 * signer. Its own methods cannot serve: they turn a failed read into an empty one, and give a hash only after
 * the broadcast.
 */
export function fromTrufSdk(client: OfficialTrufClient): BridgeSource & AttestationSource {
  const { config, chainId } = client.getKwilClient() as { config?: unknown; chainId?: unknown }
  const { signer } = client.getKwilSigner()
  if (
    !isObject(config) ||
    typeof config.kwilProvider !== 'string' ||
    typeof chainId !== 'string' ||
    !('signMessage' in signer)
  ) {
    throw new InvalidInputError(
      "This client's endpoint, chain id or signer cannot be found. Use createClient instead.",
    )
  }
  return new NodeTNClient({
    endpoint: config.kwilProvider,
    chainId,
    timeout: typeof config.timeout === 'number' ? config.timeout : undefined,
    signerInfo: {
      address: client.address().getAddress(),
      signer: signer as TNClientOptions['signerInfo']['signer'],
    },
  })
}
