import { InvalidInputError } from '@attestream/attestation-verifier'
import type { HardhatRuntimeEnvironment } from 'hardhat/types/hre'
import type { NetworkConnection } from 'hardhat/types/network'
import {
  type Account,
  type Address,
  createPublicClient,
  createWalletClient,
  custom,
  getAddress,
  type PublicClient,
  type SimulateContractParameters,
  type TransactionReceipt,
  type Transport,
  type WalletClient,
} from 'viem'
import { TaskError } from './errors.ts'

/** The chain that `--network` names. */
export type Chain = {
  hre: HardhatRuntimeEnvironment
  connection: NetworkConnection
  id: number
  client: PublicClient
}

/** A chain, and the account that sends on it. */
export type SendingChain = Chain & { sender: Address; wallet: WalletClient<Transport, undefined, Account> }

const receiptTimeoutMs = 600_000

/** Connects without the network's accounts, so that reading never asks for a key. */
export function withChain<result>(
  hre: HardhatRuntimeEnvironment,
  run: (chain: Chain) => Promise<result>,
): Promise<result> {
  const isRemote = hre.config.networks[hre.globalOptions.network ?? 'default']?.type === 'http'
  return connect(hre, isRemote ? { accounts: 'remote' } : undefined, run)
}

export function withSender<result>(
  hre: HardhatRuntimeEnvironment,
  run: (chain: SendingChain) => Promise<result>,
): Promise<result> {
  return connect(hre, undefined, async (chain) => {
    const { provider, networkConfig, networkName } = chain.connection
    const [first]: string[] = await provider.request({ method: 'eth_accounts' })
    const from = networkConfig.from ?? first
    if (!from)
      throw new TaskError('NO_ACCOUNT', `Network ${networkName} has no account. Set its \`accounts\`.`)
    const sender = getAddress(from)
    const wallet = createWalletClient({ account: sender, transport: custom(provider, { retryCount: 0 }) })
    return run({ ...chain, sender, wallet })
  })
}

/** Simulates a call, so that a refusal costs no gas and has a name; then sends it and waits for its receipt. */
export async function send(
  { client, wallet, sender }: SendingChain,
  call: Pick<SimulateContractParameters, 'address' | 'abi' | 'functionName' | 'args'>,
): Promise<TransactionReceipt> {
  await client.simulateContract({ ...call, account: sender })
  const hash = await wallet.writeContract({ ...call, chain: null })
  console.log(`Sent ${call.functionName}: ${hash}`)
  const receipt = await client.waitForTransactionReceipt({ hash, timeout: receiptTimeoutMs })
  if (receipt.status === 'success' && receipt.transactionHash === hash) return receipt
  throw new TaskError(
    'TRANSACTION_FAILED',
    `${hash} reverted or was replaced. Check the chain, then run this again.`,
  )
}

export async function hasCode({ client }: Chain, address: Address): Promise<boolean> {
  return (await client.getCode({ address })) !== undefined
}

/** Hardhat crashes on a key of the wrong length, such as an address. */
async function assertKeysAreWhole({ networkConfig, networkName }: NetworkConnection): Promise<void> {
  if (networkConfig.type !== 'http' || !Array.isArray(networkConfig.accounts)) return
  for (const key of networkConfig.accounts) {
    if (/^(0x)?[0-9a-f]{64}$/i.test((await key.get()).trim())) continue
    throw new InvalidInputError(
      `A key of network ${networkName} is not 64 hex digits. Check EVM_PRIVATE_KEY, or the network's accounts.`,
    )
  }
}

async function connect<result>(
  hre: HardhatRuntimeEnvironment,
  override: { accounts: 'remote' } | undefined,
  run: (chain: Chain) => Promise<result>,
): Promise<result> {
  const connection = await hre.network.create({ override })
  try {
    await assertKeysAreWhole(connection)
    // Asked outside viem, which would bury Hardhat's own message about a missing URL or key.
    const id = Number(await connection.provider.request({ method: 'eth_chainId' }))
    const transport = custom(connection.provider, { retryCount: 0 })
    return await run({
      hre,
      connection,
      id,
      client: createPublicClient({ transport, pollingInterval: 1000 }),
    })
  } finally {
    await connection.close()
  }
}
