import { existsSync } from 'node:fs'
import { readFile } from 'node:fs/promises'
import { join } from 'node:path'
import { decodeText } from '@attestream/attestation-verifier/codec'
import { knownBridges } from '@attestream/sdk/truf'
import { type Address, getAddress } from 'viem'
import { type Chain, hasCode } from './chain.ts'
import { isLocal } from './development-keys.ts'
import { TaskError } from './errors.ts'
import { type Options, toAddress, toBridgeId } from './options.ts'

const hardhatChainId = 31_337

/** Where Ignition keeps this chain's records. A chain that ends with the task has none. */
export async function getDeploymentFolder(chain: Chain): Promise<string | undefined> {
  const { hre, connection, id } = chain
  if (connection.networkConfig.type !== 'http') return undefined
  // The local Somnia has the testnet's id, and must neither read nor reset the testnet's records.
  const borrowsId = id !== hardhatChainId && (await isLocal(chain))
  const root = borrowsId ? join(hre.config.paths.cache, 'attestream') : hre.config.paths.ignition
  return join(root, 'deployments', `chain-${id}`)
}

/** The addresses that earlier deploy tasks recorded for this chain, by Ignition's id for each. */
export async function readRecords(chain: Chain): Promise<Map<string, Address>> {
  const folder = await getDeploymentFolder(chain)
  const file = folder && join(folder, 'deployed_addresses.json')
  if (!file || !existsSync(file)) return new Map()
  try {
    const recorded = Object.entries<string>(JSON.parse(decodeText(await readFile(file))))
    return new Map(recorded.map(([id, address]) => [id, getAddress(address)]))
  } catch (cause) {
    throw new TaskError(
      'UNREADABLE_RECORD',
      `${file} is damaged. Restore it, or pass --contract.`,
      cause as Error,
    )
  }
}

async function findDeployed(
  chain: Chain,
  moduleId: string,
  contractName: string,
): Promise<Address | undefined> {
  const address = (await readRecords(chain)).get(`${moduleId}#${contractName}`)
  return address && assertDeployed(chain, address)
}

/** Resolves `--contract`: "feeds", "publisher" or an address. */
export async function resolveFeedContract(chain: Chain, option = 'feeds'): Promise<Address> {
  if (option !== 'feeds' && option !== 'publisher')
    return assertDeployed(chain, toAddress(option, 'contract'))
  const name = option === 'feeds' ? 'TrufFeeds' : 'VerifiedPublisher'
  const address = await findDeployed(chain, name, name)
  if (address) return address
  throw notFound(
    chain,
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
  throw notFound(
    chain,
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
  throw notFound(
    chain,
    'NO_CONTRACT',
    `Chain ${chain.id} has no contract at ${address}. Check the address and --network; ` +
      'if a local chain was restarted, deploy again with --reset.',
  )
}

/** On the chain that Hardhat makes when no network is named, the real mistake is the missing flag. */
function notFound({ connection }: Chain, code: string, message: string): TaskError {
  if (connection.networkConfig.type === 'http') return new TaskError(code, message)
  return new TaskError(
    'NO_NETWORK',
    'This chain began with the task, so it lacks the contract. Pass --network.',
  )
}
