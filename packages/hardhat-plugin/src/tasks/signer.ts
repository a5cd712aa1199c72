import { InvalidInputError } from '@attestream/attestation-verifier'
import { trufBridgeAbi, trufSignersAbi } from '@attestream/contracts'
import type { HardhatRuntimeEnvironment } from 'hardhat/types/hre'
import { type Address, maxUint64 } from 'viem'
import { type SendingChain, send, withSender } from '../chain.ts'
import { resolveBridge, resolveFeedContract } from '../deployments.ts'
import { assertNoDevelopmentKeys } from '../development-keys.ts'
import { type Options, toAddress, toWholeNumber } from '../options.ts'

type SignerOptions = Options<'address' | 'contract' | 'bridge'>

// ITrufSigners.SignerStatus
const [listed, revoked] = [1, 2]

export function addSigner(
  options: SignerOptions & Options<'fromHeight'>,
  hre: HardhatRuntimeEnvironment,
): Promise<void> {
  return withSender(hre, async (chain) => {
    const signer = toAddress(options.address, 'address')
    await assertNoDevelopmentKeys(chain, 'a signer', [signer])
    if (options.bridge === undefined) {
      await callSignerSet(chain, options, 'addSigner', [
        signer,
        toWholeNumber(options.fromHeight ?? '0', 'fromHeight'),
      ])
    } else if (options.fromHeight === undefined) {
      await setBridgeSigner(chain, options, signer, true)
    } else {
      throw new InvalidInputError("A bridge's signers have no heights. Leave out --from-height.")
    }
    console.log(`${signer} is trusted.`)
  })
}

export function retireSigner(
  options: SignerOptions & Options<'toHeight'>,
  hre: HardhatRuntimeEnvironment,
): Promise<void> {
  return withSender(hre, async (chain) => {
    const signer = toAddress(options.address, 'address')
    const toHeight = toWholeNumber(options.toHeight, 'toHeight')
    await callSignerSet(chain, options, 'retireSigner', [signer, toHeight])
    console.log(`${signer} is trusted up to height ${toHeight}.`)
  })
}

export function revokeSigner(options: SignerOptions, hre: HardhatRuntimeEnvironment): Promise<void> {
  return withSender(hre, async (chain) => {
    const signer = toAddress(options.address, 'address')
    if (options.bridge === undefined) await callSignerSet(chain, options, 'revokeSigner', [signer])
    else await setBridgeSigner(chain, options, signer, false)
    console.log(`${signer} is revoked.`)
  })
}

/** Sends nothing if the signer already stands as asked. */
async function callSignerSet(
  chain: SendingChain,
  { contract }: SignerOptions,
  functionName: 'addSigner' | 'retireSigner' | 'revokeSigner',
  args: [signer: Address, height?: bigint],
): Promise<void> {
  const [signer, height] = args
  const signerSet = { address: await resolveFeedContract(chain, contract), abi: trufSignersAbi }
  const { status, fromHeight, toHeight } = await chain.client.readContract({
    ...signerSet,
    functionName: 'getSigner',
    args: [signer],
  })
  const isDone = {
    addSigner: status === listed && fromHeight === height && toHeight === maxUint64,
    retireSigner: status === listed && toHeight === height,
    revokeSigner: status === revoked,
  }
  if (!isDone[functionName]) await send(chain, { ...signerSet, functionName, args })
}

async function setBridgeSigner(
  chain: SendingChain,
  options: SignerOptions,
  signer: Address,
  isSigner: boolean,
): Promise<void> {
  const bridge = { address: (await resolveBridge(chain, options)).address, abi: trufBridgeAbi }
  const wasSigner = await chain.client.readContract({
    ...bridge,
    functionName: 'getSignerStatus',
    args: [signer],
  })
  // The bridge takes any address here, so a mistyped one would look revoked while the leaked key stayed trusted.
  if (!isSigner && !wasSigner) {
    throw new InvalidInputError(`${signer} is not a signer of this bridge. Check --address.`)
  }
  if (isSigner !== wasSigner)
    await send(chain, { ...bridge, functionName: 'setSigner', args: [signer, isSigner] })
}
