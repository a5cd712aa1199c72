import { localReactivityAbi, localReactivityDeployedBytecode } from '@attestream/contracts/testing'
import { sleep } from '@attestream/sdk/async'
import {
  type Address,
  type ContractFunctionReturnType,
  concat,
  createPublicClient,
  custom,
  encodeAbiParameters,
  type Hex,
  isAddressEqual,
  maxUint128,
  numberToHex,
  type PublicClient,
  parseAbiParameters,
  toEventSelector,
  zeroAddress,
  zeroHash,
} from 'viem'
import type { RpcBackend } from '../evm/rpc.ts'

type Subscription = ContractFunctionReturnType<typeof localReactivityAbi, 'view', 'allSubscriptions'>[number]
type Trigger = { address: Address; topics: Hex[]; data: Hex }

const precompile = '0x0000000000000000000000000000000000000100'
const blockTickTopic = toEventSelector('BlockTick(uint64)')
const scheduleTopic = toEventSelector('Schedule(uint256)')
const handlerParameters = parseAbiParameters('address emitter, bytes32[] eventTopics, bytes data')
const passIntervalMs = 100
const maxTicksPerPass = 100n

/** Places the reactivity precompile and calls its subscribers' handlers until the returned function is called. */
export async function startReactivity(backend: RpcBackend): Promise<() => Promise<void>> {
  await backend.request('hardhat_setCode', [precompile, localReactivityDeployedBytecode])
  await backend.request('hardhat_setBalance', [precompile, numberToHex(maxUint128)])
  await backend.request('hardhat_impersonateAccount', [precompile])

  const stopping = new AbortController()
  let running: Promise<void> | undefined
  // A chain on which nobody subscribes is never polled.
  await backend.subscribe(['logs', { address: precompile }], () => {
    running ??= callHandlers(backend, stopping.signal)
  })
  return async () => {
    stopping.abort()
    await running
  }
}

async function callHandlers(backend: RpcBackend, signal: AbortSignal): Promise<void> {
  const transport = custom({ request: ({ method, params }) => backend.request(method, params ?? []) })
  const client = createPublicClient({ transport, cacheTime: 0 })
  let done = { blockNumber: 0n, timeMs: 0n }

  async function pass(): Promise<void> {
    const from = done
    const timeMs = (await client.getBlock({ blockTag: 'pending' })).timestamp * 1000n
    const blockNumber = await client.getBlockNumber()
    const subscriptions = await client.readContract({
      address: precompile,
      abi: localReactivityAbi,
      functionName: 'allSubscriptions',
      blockNumber,
    })
    done = { blockNumber, timeMs }
    for (const subscription of subscriptions.filter(({ owner }) => owner !== zeroAddress)) {
      const isNew = subscription.createdAtBlock > from.blockNumber
      const after = isNew ? { blockNumber: subscription.createdAtBlock, timeMs: 0n } : from
      for (const trigger of await findTriggers(client, subscription, after, done))
        await callHandler(backend, subscription, trigger)
    }
  }

  while (!signal.aborted) {
    // A pass fails when `evm_revert` takes its block away, and the next one starts from the new head.
    await Promise.allSettled([pass(), sleep(passIntervalMs, signal)])
  }
}

type Moment = { blockNumber: bigint; timeMs: bigint }

async function findTriggers(
  client: PublicClient,
  { data: { emitter, origin, eventTopics } }: Subscription,
  after: Moment,
  until: Moment,
): Promise<Trigger[]> {
  const triggers: Trigger[] = []
  const system = (topic: Hex, value: bigint): number =>
    triggers.push({ address: precompile, topics: [topic, numberToHex(value, { size: 32 })], data: '0x' })
  const argument = BigInt(eventTopics[1])
  const mayBeSystem = emitter === precompile || emitter === zeroAddress

  if (mayBeSystem && eventTopics[0] === scheduleTopic) {
    if (argument > after.timeMs && argument <= until.timeMs) system(scheduleTopic, argument)
  } else if (mayBeSystem && eventTopics[0] === blockTickTopic) {
    if (argument > after.blockNumber && argument <= until.blockNumber) system(blockTickTopic, argument)
    const skipped = until.blockNumber - maxTicksPerPass
    const last = skipped > after.blockNumber ? skipped : after.blockNumber
    if (argument === 0n)
      for (let tick = last + 1n; tick <= until.blockNumber; tick++) system(blockTickTopic, tick)
  } else if (after.blockNumber < until.blockNumber) {
    const address = emitter === zeroAddress ? undefined : emitter
    const range = { fromBlock: after.blockNumber + 1n, toBlock: until.blockNumber }
    for (const log of await client.getLogs({ address, ...range })) {
      if (eventTopics.some((topic, position) => topic !== zeroHash && topic !== log.topics[position]))
        continue
      const sender =
        origin === zeroAddress ? origin : (await client.getTransaction({ hash: log.transactionHash })).from
      if (isAddressEqual(sender, origin)) triggers.push(log)
    }
  }
  return triggers
}

async function callHandler(
  backend: RpcBackend,
  { data: settings }: Subscription,
  trigger: Trigger,
): Promise<void> {
  const args = encodeAbiParameters(handlerParameters, [trigger.address, trigger.topics, trigger.data])
  const transaction = {
    from: precompile,
    to: settings.handlerContractAddress,
    data: concat([settings.handlerFunctionSelector, args]),
    gas: numberToHex(settings.gasLimit),
  }
  // A gas limit that the chain refuses is that subscriber's loss, and must not hold up the others.
  await Promise.allSettled([backend.request('eth_sendTransaction', [transaction])])
}
