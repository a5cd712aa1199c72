import { existsSync } from 'node:fs'
import { rm } from 'node:fs/promises'
import { join } from 'node:path'
import {
  errorDeploymentResultToExceptionMessage,
  HardhatArtifactResolver,
} from '@nomicfoundation/hardhat-ignition/helpers'
import {
  type DeploymentResult,
  DeploymentResultType,
  deploy,
  type EIP1193Provider,
  type IgnitionModule,
  type ModuleParameters,
  status,
  wipe,
} from '@nomicfoundation/ignition-core'
import { type Address, getAddress } from 'viem'
import type { SendingChain } from './chain.ts'
import { assertDeployed, getDeploymentFolder, readRecords } from './deployments.ts'
import { isLocal } from './development-keys.ts'
import { TaskError } from './errors.ts'
import { isOutOfFunds } from './explain.ts'

/** Runs an Ignition module, or what is left of it, and returns the address of its one result. */
export async function deployModule(
  chain: SendingChain,
  ignitionModule: IgnitionModule,
  parameters: ModuleParameters,
  { reset }: { reset: boolean },
): Promise<Address> {
  const { hre, connection, sender } = chain
  const local = await isLocal(chain)
  if (reset && !local) {
    throw new TaskError(
      'RESET_REFUSED',
      `The records of chain ${chain.id} name real contracts. Leave out --reset.`,
    )
  }
  const deploymentDir = await getDeploymentFolder(chain)
  if (reset && deploymentDir) await rm(deploymentDir, { recursive: true, force: true })
  // After a restart, a new contract could land on the address that is recorded for another.
  if (local) for (const address of (await readRecords(chain)).values()) await assertDeployed(chain, address)

  const { maxFeePerGasLimit, maxFeePerGas, maxPriorityFeePerGas, gasPrice, disableFeeBumping } =
    connection.networkConfig.ignition
  const { contracts } = await forgetIfUnsent(chain, deploymentDir, async (provider) => {
    const result = await deploy({
      ignitionModule,
      deploymentParameters: { [ignitionModule.id]: parameters },
      deploymentDir,
      provider,
      accounts: await connection.provider.request({ method: 'eth_accounts' }),
      defaultSender: sender,
      artifactResolver: new HardhatArtifactResolver(hre.artifacts),
      config: { ...(local && { requiredConfirmations: 1 }), ...hre.config.ignition },
      maxFeePerGasLimit,
      maxFeePerGas,
      maxPriorityFeePerGas,
      gasPrice,
      disableFeeBumping,
    })
    if (result.type === DeploymentResultType.SUCCESSFUL_DEPLOYMENT) return result
    const message = errorDeploymentResultToExceptionMessage(result)
    throw new TaskError('DEPLOYMENT_FAILED', message + advise(result, local))
  })

  const [future] = Object.values(ignitionModule.results)
  const contract = contracts[future?.id ?? '']
  const address = await assertDeployed(chain, getAddress(contract?.address ?? ''))
  console.log(`${contract?.contractName} is at ${address} on chain ${chain.id}.`)
  if (!deploymentDir)
    console.log('This chain ends with the task. Pass --network to deploy to one that lasts.')
  return address
}

function advise({ type }: DeploymentResult, local: boolean): string {
  if (type !== DeploymentResultType.RECONCILIATION_ERROR) return ''
  const other = local ? 'pass --reset to a deploy task' : 'deploy from another project'
  return `\n\nIt is recorded with other arguments. Repeat those; to have a second one, ${other}.`
}

/**
 * Ignition journals an attempt before it sends. One that sent nothing would then refuse corrected arguments, or
 * ask for the hash of a transaction that never was.
 */
async function forgetIfUnsent<result>(
  { hre, connection }: SendingChain,
  folder: string | undefined,
  run: (provider: EIP1193Provider) => Promise<result>,
): Promise<result> {
  const earlier = await listUnfinished(folder)
  let possiblySent = 0
  const request: EIP1193Provider['request'] = (call) => {
    if (call.method !== 'eth_sendTransaction') return connection.provider.request(call)
    possiblySent++
    return connection.provider.request(call).catch((error: unknown) => {
      // Any other failure may have come after the node took it.
      if (isOutOfFunds(error)) possiblySent--
      throw error
    })
  }
  try {
    return await run({ request })
  } catch (error) {
    if (folder && possiblySent === 0) {
      const begun = (await listUnfinished(folder)).filter((id) => !earlier.includes(id))
      for (const id of begun) await wipe(folder, new HardhatArtifactResolver(hre.artifacts), id)
    }
    throw error
  }
}

async function listUnfinished(folder: string | undefined): Promise<string[]> {
  if (!folder || !existsSync(join(folder, 'journal.jsonl'))) return []
  const { started, failed, timedOut } = await status(folder)
  return [...started, ...[...failed, ...timedOut].map(({ futureId }) => futureId)]
}
