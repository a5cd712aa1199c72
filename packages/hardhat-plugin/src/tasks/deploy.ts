import { InvalidInputError } from '@attestream/attestation-verifier'
import {
  batchClaimerModule,
  buildTrufAggregatorModule,
  buildTrufBridgeModule,
  trufFeedsModule,
  verifiedPublisherModule,
} from '@attestream/contracts/ignition'
import { getStreamsAddress } from '@attestream/sdk/streams'
import type { HardhatRuntimeEnvironment } from 'hardhat/types/hre'
import { type Address, erc20Abi } from 'viem'
import { type SendingChain, withSender } from '../chain.ts'
import { deployModule } from '../deploy-module.ts'
import { assertDeployed, getBridgeModuleId } from '../deployments.ts'
import { assertNoDevelopmentKeys } from '../development-keys.ts'
import { TaskError } from '../errors.ts'
import { type Options, required, toAddress, toBridgeId, toWholeNumber } from '../options.ts'
import { type FeedOptions, findRegisteredFeed } from './feed.ts'

type Reset = { reset: boolean }
type TrustOptions = Options<'signers' | 'owner'> & Reset

export function deployFeeds(options: TrustOptions, hre: HardhatRuntimeEnvironment): Promise<Address> {
  return withSender(hre, async (chain) =>
    deployModule(chain, trufFeedsModule, await toTrust(chain, options), options),
  )
}

export function deployPublisher(options: TrustOptions, hre: HardhatRuntimeEnvironment): Promise<Address> {
  return withSender(hre, async (chain) => {
    const parameters = { ...(await toTrust(chain, options)), streams: findStreams(chain) }
    return deployModule(chain, verifiedPublisherModule, parameters, options)
  })
}

export function deployAggregator(
  options: FeedOptions & Options<'decimals' | 'description'>,
  hre: HardhatRuntimeEnvironment,
): Promise<Address> {
  return withSender(hre, async (chain) => {
    const decimals = toWholeNumber(options.decimals ?? '8', 'decimals')
    if (decimals > 18n) throw new InvalidInputError('--decimals takes a number from 0 to 18.')
    const { address, feedId, query } = await findRegisteredFeed(chain, options)
    const module = buildTrufAggregatorModule(`TrufAggregator_${feedId.slice(2, 18)}_${decimals}`)
    const parameters = { feeds: address, feedId, decimals, description: options.description ?? query.stream }
    return deployModule(chain, module, parameters, { reset: false })
  })
}

export function deployBridge(
  options: TrustOptions & Options<'bridge' | 'token' | 'threshold'>,
  hre: HardhatRuntimeEnvironment,
): Promise<Address> {
  return withSender(hre, async (chain) => {
    const module = buildTrufBridgeModule(getBridgeModuleId(toBridgeId(options.bridge)))
    const trust = await toTrust(chain, options)
    const token = await assertDeployed(chain, toAddress(options.token, 'token'))
    // A bridge's token is for good, and its constructor takes any contract.
    await chain.client.readContract({ address: token, abi: erc20Abi, functionName: 'totalSupply' })
    // A proof carries only the signatures of TN's own quorum, so a higher default would strand it.
    const quorum = Math.ceil((2 * trust.signers.length) / 3)
    const requiredSigners = toWholeNumber(options.threshold ?? `${quorum}`, 'threshold')
    if (requiredSigners < 1n || requiredSigners > trust.signers.length) {
      throw new InvalidInputError(
        `--threshold takes a number from 1 to ${trust.signers.length}, the signers' count.`,
      )
    }
    return deployModule(chain, module, { ...trust, token, requiredSigners }, options)
  })
}

export function deployBatchClaimer(options: Reset, hre: HardhatRuntimeEnvironment): Promise<Address> {
  return withSender(hre, (chain) => deployModule(chain, batchClaimerModule, {}, options))
}

function findStreams({ id }: SendingChain): Address {
  try {
    return getStreamsAddress(id)
  } catch (cause) {
    // The SDK's own advice names an option that this task does not have.
    throw new TaskError(
      'NOT_SOMNIA',
      `Chain ${id} has no Data Streams. Pass a --network that is Somnia.`,
      cause as Error,
    )
  }
}

async function toTrust(
  chain: SendingChain,
  options: TrustOptions,
): Promise<{ owner: Address; signers: Address[] }> {
  const listed = required(options.signers, 'signers').split(/[\s,;]+/)
  const signers = [...new Set(listed.filter(Boolean).map((text) => toAddress(text, 'signers')))]
  if (signers.length === 0) throw new InvalidInputError('--signers takes at least one address.')
  const owner = toAddress(options.owner ?? chain.sender, 'owner')
  await assertNoDevelopmentKeys(chain, 'a signer or the owner', [...signers, owner])
  return { owner, signers }
}
