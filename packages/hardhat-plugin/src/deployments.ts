import { existsSync } from 'node:fs'
import { readFile, rm } from 'node:fs/promises'
import { join } from 'node:path'
import { decodeText } from '@attestream/attestation-verifier/codec'
import { knownBridges } from '@attestream/sdk/truf'
import {
  errorDeploymentResultToExceptionMessage,
  HardhatArtifactResolver,
} from '@nomicfoundation/hardhat-ignition/helpers'
import {
  DeploymentResultType,
  deploy,
  type IgnitionModule,
  type ModuleParameters,
} from '@nomicfoundation/ignition-core'
import { type Address, getAddress } from 'viem'
import { type Chain, hasCode, type SendingChain } from './chain.ts'
import { isLocal } from './development-keys.ts'
import { TaskError } from './errors.ts'
import { type Options, toAddress, toBridgeId } from './options.ts'

/** Runs an Ignition module, or what is left of it, and returns the address of its one result. */
export async function deployModule(
  chain: SendingChain,
  ignitionModule: IgnitionModule,
  parameters: ModuleParameters,
  { reset }: { reset: boolean },
): Promise<Address> {
  const { hre, connection, sender } = chain
  const { networkConfig, provider } = connection
  const local = await isLocal(chain)
  if (reset && !local) {
    throw new TaskError(
      'RESET_REFUSED',
      `The records of chain ${chain.id} name real contracts. Leave out --reset.`,
    )
  }
  const deploymentDir = networkConfig.type === 'http' ? getDeploymentFolder(chain) : undefined
  if (reset && deploymentDir) await rm(deploymentDir, { recursive: true, force: true })

  const { maxFeePerGasLimit, maxFeePerGas, maxPriorityFeePerGas, gasPrice, disableFeeBumping } =
    networkConfig.ignition
  const result = await deploy({
    ignitionModule,
    deploymentParameters: { [ignitionModule.id]: parameters },
    deploymentDir,
    provider,
    accounts: await provider.request({ method: 'eth_accounts' }),
    defaultSender: sender,
    artifactResolver: new HardhatArtifactResolver(hre.artifacts),
    config: { ...(local && { requiredConfirmations: 1 }), ...hre.config.ignition },
    maxFeePerGasLimit,
    maxFeePerGas,
    maxPriorityFeePerGas,
    gasPrice,
    disableFeeBumping,
  })
  if (result.type !== DeploymentResultType.SUCCESSFUL_DEPLOYMENT) {
    throw new TaskError('DEPLOYMENT_FAILED', errorDeploymentResultToExceptionMessage(result))
  }

  const [future] = Object.values(ignitionModule.results)
  const contract = result.contracts[future?.id ?? '']
  const address = await assertDeployed(chain, getAddress(contract?.address ?? ''))
  console.log(`${contract?.contractName} is at ${address} on chain ${chain.id}.`)
  if (!deploymentDir)
    console.log('This chain ends with the task. Pass --network to deploy to one that lasts.')
  return address
}

/** The address that an earlier deploy task recorded for this chain, if any. */
async function findDeployed(
  chain: Chain,
  moduleId: string,
  contractName: string,
): Promise<Address | undefined> {
  const file = join(getDeploymentFolder(chain), 'deployed_addresses.json')
  if (!existsSync(file)) return undefined
  let address: Address | undefined
  try {
    const recorded: string | undefined = JSON.parse(decodeText(await readFile(file)))[
      `${moduleId}#${contractName}`
    ]
    address = recorded === undefined ? undefined : getAddress(recorded)
  } catch (cause) {
    throw new TaskError(
      'UNREADABLE_RECORD',
      `${file} is damaged. Restore it, or pass --contract.`,
      cause as Error,
    )
  }
  return address && assertDeployed(chain, address)
}

/** Resolves `--contract`: "feeds", "publisher" or an address. */
export async function resolveFeedContract(chain: Chain, option = 'feeds'): Promise<Address> {
  if (option !== 'feeds' && option !== 'publisher')
    return assertDeployed(chain, toAddress(option, 'contract'))
  const name = option === 'feeds' ? 'TrufFeeds' : 'VerifiedPublisher'
  const address = await findDeployed(chain, name, name)
  if (address) return address
  throw new TaskError(
    'NOT_DEPLOYED',
    `No ${name} is recorded for chain ${chain.id}. Run "attestream deploy ${option}", or pass --contract.`,
  )
}

/** Resolves `--bridge` and `--contract`: the address given, the one deployed from here, or TRUF's own. */
export async function resolveBridge(
  chain: Chain,
  options: Options<'bridge' | 'contract'>,
): Promise<{ id: string; chainId: number; address: Address; kind?: 'reward-distributor' }> {
  const bridge = { id: toBridgeId(options.bridge), chainId: chain.id }
  const address =
    options.contract === undefined
      ? await findDeployed(chain, getBridgeModuleId(bridge.id), 'TrufBridge')
      : await assertDeployed(chain, toAddress(options.contract, 'contract'))
  if (address) return { ...bridge, address }

  const [, known] = Object.entries(knownBridges).find(([id]) => id === bridge.id) ?? []
  if (known?.chainId === chain.id) {
    return { ...bridge, address: known.escrow, ...(known.custodial && { kind: 'reward-distributor' }) }
  }
  throw new TaskError(
    'NOT_DEPLOYED',
    `No bridge ${bridge.id} is known on chain ${chain.id}. Pass --contract.`,
  )
}

export function getBridgeModuleId(bridgeId: string): string {
  return `TrufBridge_${bridgeId}`
}

/** A call to an address with no code succeeds and does nothing, so it is never made. */
export async function assertDeployed(chain: Chain, address: Address): Promise<Address> {
  if (await hasCode(chain, address)) return address
  throw new TaskError(
    'NO_CONTRACT',
    `Chain ${chain.id} has no contract at ${address}. Check the address and --network; ` +
      'if a local chain was restarted, deploy again with --reset.',
  )
}

function getDeploymentFolder({ hre, id }: Chain): string {
  return join(hre.config.paths.ignition, 'deployments', `chain-${id}`)
}
