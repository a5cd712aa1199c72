import type { Address } from 'viem'
import { type Bridge, createBridge, type Escrow } from './bridge/bridge.ts'
import { type Token, tokens } from './bridge/tokens.ts'
import { EscrowWatcher, type EvmProvider } from './bridge/watcher.ts'
import { Chain } from './chain/chain.ts'
import { Miner } from './chain/miner.ts'
import type { Signer } from './chain/signatures.ts'
import { createControls, type TrufControls } from './controls.ts'
import type { TrufSettings } from './options.ts'
import { chainMethods, health } from './rpc/chain-methods.ts'
import { controlMethods } from './rpc/control-methods.ts'
import { Gateway } from './rpc/gateway.ts'
import { readMethods } from './rpc/read-methods.ts'
import { serveTruf } from './rpc/server.ts'
import { transactionMethods } from './rpc/transaction-methods.ts'
import { createState } from './state.ts'

/** A running simulated TN node. */
export type TrufNode = TrufControls & {
  /** The endpoint to give a client, without `/rpc/v1`. */
  url: string
  chainId: string
  /** The validator, whose key signs attestations and epochs. */
  signer: Address
}

/** What the node needs from the rest of the devnet. */
type Surroundings = {
  host: string
  signer: Signer
  escrowOf(token: Token): Escrow
  evm: EvmProvider | undefined
}

const STARTING_TOKENS = 1_000_000n

function createChain(settings: TrufSettings, { signer, escrowOf, evm }: Surroundings): Chain {
  const { chainId, names, cache } = settings
  const first = { height: settings.startHeight, timeMs: settings.startTimeMs ?? Date.now() }
  const start = { height: BigInt(first.height), timeSeconds: BigInt(Math.floor(first.timeMs / 1000)) }
  const open = (token: Token): Bridge => createBridge(token, escrowOf(token), settings.epochSeconds, start)
  const [feeToken, ...otherTokens] = tokens[names]
  const bridges = [open(feeToken), ...otherTokens.map(open)] as const
  const state = createState({ names, cache, validator: signer.address.toLowerCase() }, bridges)
  const watcher = evm && new EscrowWatcher(evm, bridges, settings.confirmations)
  return new Chain({ chainId, state, signer, first, watcher })
}

export async function startTrufNode(
  settings: TrufSettings,
  surroundings: Surroundings,
): Promise<{ node: TrufNode; close(): Promise<void> }> {
  const chain = createChain(settings, surroundings)
  const miner = new Miner(chain, settings.idleBlockTimeMs)
  const isPrivate = settings.mode === 'private'
  const gateway = settings.mode === 'gateway' ? new Gateway(chain, settings.sessionSeconds) : undefined
  const controls = createControls(chain, miner, gateway)
  for (const [name, procedure] of Object.entries(settings.procedures))
    controls.registerProcedure(name, procedure)
  for (const address of new Set(settings.fundedAccounts.map((account) => account.toLowerCase() as Address))) {
    for (const { id, decimals } of tokens[settings.names]) {
      await controls.fund({ address, bridge: id, amount: STARTING_TOKENS * 10n ** BigInt(decimals) })
    }
  }

  const methods = {
    ...chainMethods(chain, isPrivate),
    ...transactionMethods(chain, miner),
    ...readMethods(chain, { isPrivate, gateway }),
    ...gateway?.methods(),
    ...controlMethods(controls),
  }
  const server = await serveTruf(
    { methods, health: () => health(chain, isPrivate) },
    surroundings.host,
    settings.port,
  )
  miner.setBlockTime(settings.blockTimeMs)
  return {
    node: {
      url: `http://${server.authority}`,
      chainId: chain.chainId,
      signer: surroundings.signer.address,
      ...controls,
    },
    async close() {
      await Promise.all([server.close(), miner.stop()])
    },
  }
}
