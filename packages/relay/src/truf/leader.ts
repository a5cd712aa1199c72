import type { AttestationSource } from '@attestream/sdk/truf'
import type { Address } from 'viem'
import { Cached } from '../cached.ts'
import type { Context } from '../context.ts'
import type { Attestation } from '../events.ts'

/** Foresees who would sign an attestation that was requested now, and at what height. */
export class Leader {
  readonly #context: Context
  readonly #height: Cached<number>
  #signer: Address
  #seenAtHeight = 0n

  constructor(context: Context, truf: AttestationSource, configuredSigner: Address) {
    this.#context = context
    this.#signer = configuredSigner
    this.#height = new Cached(() => truf.getBlockHeight({ signal: context.signal }), context.freshMs)
  }

  /** The signer of the newest attestation, or the configured one until there has been any. */
  get signer(): Address {
    return this.#signer
  }

  /** Whether an attestation has shown who signs. */
  get isSeen(): boolean {
    return this.#seenAtHeight > 0n
  }

  /** The height that the node has reached. A cached one will do if it is `enough`. */
  async getHeight(enough: bigint = 0n): Promise<bigint> {
    const height = BigInt(await this.#height.get(this.#context.freshMs))
    return height >= enough ? height : BigInt(await this.#height.get(0))
  }

  observe({ signer, height }: Attestation): void {
    if (height < this.#seenAtHeight) return
    if (signer !== this.#signer) {
      this.#context.service.logger.warn('TN has another leader. Set truf.signer to it', { signer, height })
    }
    this.#signer = signer
    this.#seenAtHeight = height
  }
}
