import type { Block } from '../chain/blocks.ts'
import type { Chain } from '../chain/chain.ts'
import { sha256 } from '../chain/signatures.ts'
import { invalidParams, type Methods, type Params, RpcError, rpcCodes } from './params.ts'
import { transactionToJson } from './transaction-methods.ts'

const RPC_VERSION = '0.2.0'

function chainInfo({ chainId, blocks }: Chain): object {
  const { height } = blocks.latest
  return {
    chain_id: chainId,
    block_height: height,
    block_hash: blocks.hashAt(height).toString('hex'),
    gas: false,
  }
}

export function health(chain: Chain, isPrivate: boolean): object {
  const { height, timeMs } = chain.blocks.latest
  return {
    ...chainInfo(chain),
    healthy: true,
    version: RPC_VERSION,
    block_time: timeMs,
    block_age: chain.nowMs() - timeMs,
    syncing: false,
    height,
    app_hash: chain.blocks.hashAt(height, 'app').toString('hex'),
    peer_count: 0,
    mode: isPrivate ? 'private' : 'open',
  }
}

function findBlock({ blocks }: Chain, params: Params): Block {
  const height = params.integer('height')
  if (height < 0) throw invalidParams('height cannot be negative')
  const block = params.has('hash')
    ? blocks.byHash(params.hash('hash'))
    : blocks.at(height || blocks.latest.height)
  if (!block) throw new RpcError(rpcCodes.blockNotFound, 'block not found')
  return block
}

type Header = { version: 0; height: number; num_txns: number; stamp_ms: number } & Record<
  'prev_hash' | 'prev_app_hash' | 'merkle_root' | 'vals_hash' | 'params_hash',
  string
>

/** The hashes are well formed and stable, but commit to nothing that a client could check. */
function headerOf({ blocks, mempool, state, chainId }: Chain, { height, timeMs }: Block): Header {
  const hashes = mempool.minedAt(height).map((entry) => entry.hash)
  return {
    version: 0,
    height,
    num_txns: hashes.length,
    prev_hash: blocks.hashAt(height - 1).toString('hex'),
    prev_app_hash: blocks.hashAt(height - 1, 'app').toString('hex'),
    stamp_ms: timeMs,
    merkle_root: sha256(hashes.join('')).toString('hex'),
    vals_hash: sha256(state.validator).toString('hex'),
    params_hash: sha256(chainId).toString('hex'),
  }
}

/** The methods that describe the chain and its blocks. */
export function chainMethods(chain: Chain, isPrivate: boolean): Methods {
  return {
    'user.health': () => health(chain, isPrivate),
    'user.chain_info': () => chainInfo(chain),
    'user.ping': () => ({ message: 'pong' }),

    'chain.block_header'(params) {
      const header = headerOf(chain, findBlock(chain, params))
      return {
        Version: header.version,
        Height: header.height,
        NumTxns: header.num_txns,
        PrevHash: header.prev_hash,
        PrevAppHash: header.prev_app_hash,
        // Go leaves out trailing zeros.
        Timestamp: new Date(header.stamp_ms).toISOString().replace(/\.?0{0,3}Z$/, 'Z'),
        MerkleRoot: header.merkle_root,
        ValidatorSetHash: header.vals_hash,
        NetworkParamsHash: header.params_hash,
        NewLeader: null,
      }
    },

    'chain.block'(params) {
      const block = findBlock(chain, params)
      const txns = chain.mempool.minedAt(block.height).map((entry) => transactionToJson(entry.tx))
      return {
        hash: chain.blocks.hashAt(block.height).toString('hex'),
        block: { header: headerOf(chain, block), txns, sig: '' },
        commit_info: { app_hash: chain.blocks.hashAt(block.height, 'app').toString('hex'), votes: [] },
      }
    },
  }
}
