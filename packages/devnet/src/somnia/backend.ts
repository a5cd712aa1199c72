import {
  localDataStreamsDeployedBytecode,
  localMulticallDeployedBytecode,
} from '@attestream/contracts/testing'
import { numberToHex } from 'viem'
import { isRecord, type RpcBackend, RpcRefusalError } from '../evm/rpc.ts'
import { type SomniaBehavior, toStorageWord } from './behavior.ts'
import { startReactivity } from './reactivity.ts'
import { watch } from './watch.ts'

// The testnet's own id and addresses, since the official SDK takes no others.
export const somniaChainId = 50312
export const streamsAddress = '0xB1Ae08D3d1542eF9971A63Aede2dB8d0239c78d4'
const multicallAddress = '0x841b8199E6d3Db3C6f264f6C2bd8848b3cA64223'

const maxLogRangeBlocks = 1000

/** Turns a plain chain into Somnia: its contracts, its subscription and its limits. */
export async function toSomniaBackend(evm: RpcBackend, behavior: SomniaBehavior): Promise<RpcBackend> {
  await evm.request('hardhat_setCode', [streamsAddress, localDataStreamsDeployedBytecode])
  await evm.request('hardhat_setStorageAt', [streamsAddress, '0x0', toStorageWord(behavior)])
  await evm.request('hardhat_setCode', [multicallAddress, localMulticallDeployedBytecode])
  const stopReactivity = await startReactivity(evm)

  async function head(): Promise<number> {
    return Number(await evm.request('eth_blockNumber', []))
  }

  async function toNumber(block: unknown): Promise<number> {
    if (block === 'earliest') return 0
    return typeof block === 'string' && block.startsWith('0x') ? Number(block) : head()
  }

  async function checkLogRange(filter: unknown): Promise<void> {
    if (!isRecord(filter)) return
    if ((await toNumber(filter.toBlock)) - (await toNumber(filter.fromBlock)) > maxLogRangeBlocks)
      throw new RpcRefusalError(behavior.logRangeErrorCode, `block range exceeds ${maxLogRangeBlocks}`)
  }

  async function checkStateIsKept(block: unknown): Promise<void> {
    if (behavior.stateHistoryBlocks === Number.POSITIVE_INFINITY) return
    if ((await head()) - (await toNumber(block)) > behavior.stateHistoryBlocks)
      throw new RpcRefusalError(-32000, `missing trie node: the state of block ${block} is not available`)
  }

  return {
    async request(method, params): Promise<unknown> {
      if (method === 'net_version') return numberToHex(somniaChainId)
      if (method === 'eth_getLogs') await checkLogRange(params[0])
      if (method === 'eth_call') await checkStateIsKept(params[1])
      return evm.request(method, params)
    },
    subscribe: (params, push) =>
      params[0] === 'somnia_watch' ? watch(evm, behavior, params[1], push) : evm.subscribe(params, push),
    async close(): Promise<void> {
      await stopReactivity()
      await evm.close()
    },
  }
}
