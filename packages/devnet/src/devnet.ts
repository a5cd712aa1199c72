import { type DevnetAccounts, devnetAccounts } from './accounts.ts'
import { assertOneOf } from './checks.ts'
import {
  bridgeAddresses,
  deployEvmContracts,
  deploySomniaContracts,
  type EvmContracts,
  type SomniaContracts,
} from './contracts.ts'
import { type EvmChain, type EvmChainOptions, startEvmChain } from './evm/index.ts'
import { type SomniaChain, type SomniaChainOptions, startSomniaChain } from './somnia/index.ts'
import type { Escrow } from './truf/bridge/bridge.ts'
import type { Token } from './truf/bridge/tokens.ts'
import { createSigner } from './truf/chain/signatures.ts'
import { startTrufNode, type TrufNode } from './truf/node.ts'
import { resolveTrufOptions, type TrufNodeOptions } from './truf/options.ts'

/** Which networks to start, and how. `false` leaves one out. */
export type DevnetOptions = {
  /** The interface that all of them listen on. Default: 127.0.0.1. */
  host?: string
  truf?: TrufNodeOptions | false
  evm?: Omit<EvmChainOptions, 'host'> | false
  somnia?: Omit<SomniaChainOptions, 'host'> | false
}

type Unless<Options, Part extends keyof DevnetOptions, Fields> =
  Options extends Record<Part, false> ? unknown : Fields
type NamesOf<Options> = Options extends { truf: { names: 'testnet' } } ? 'testnet' : 'mainnet'

/** The running networks. One that `Options` switches off is absent, and so are its contracts. */
export type Devnet<Options extends DevnetOptions = Record<never, never>> = AsyncDisposable & {
  accounts: DevnetAccounts
  contracts: Unless<Options, 'evm', EvmContracts<NamesOf<Options>>> &
    Unless<Options, 'somnia', { somnia: SomniaContracts }>
  /** Stops every network and frees its port; safe to repeat. */
  stop(): Promise<void>
} & Unless<Options, 'truf', { truf: TrufNode }> &
  Unless<Options, 'evm', { evm: EvmChain }> &
  Unless<Options, 'somnia', { somnia: SomniaChain }>

type Closable = { close(): Promise<void> }

const DEFAULT_EVM_CHAIN_ID = 31_337

/** Starts a simulated TN node, an EVM chain and a local Somnia in this process, with Attestream's contracts on both. */
export async function startDevnet<const Options extends DevnetOptions = Record<never, never>>(
  options?: Options,
): Promise<Devnet<Options>> {
  const running: Closable[] = []
  let stopping: Promise<void> | undefined
  const closeAll = async (): Promise<void> => {
    // Last to first, since TN reads the EVM chain.
    for (const part of running.toReversed()) await part.close()
  }
  const stop = (): Promise<void> => {
    stopping ??= closeAll()
    return stopping
  }
  try {
    const parts = await startParts(options ?? {}, running)
    return { ...parts, accounts: devnetAccounts, stop, [Symbol.asyncDispose]: stop } as Devnet<Options>
  } catch (error) {
    await stop()
    throw error
  }
}

async function startParts(options: DevnetOptions, running: Closable[]): Promise<object> {
  for (const name of Object.keys(options)) assertOneOf('An option', name, ['host', 'truf', 'evm', 'somnia'])
  const { host = '127.0.0.1' } = options
  const settings = resolveTrufOptions(options.truf || {})
  const signer = createSigner(settings.validatorKey)
  const started = async <Part extends Closable>(starting: Promise<Part>): Promise<Part> => {
    const part = await starting
    running.push(part)
    return part
  }

  const evm = options.evm === false ? undefined : await started(startEvmChain({ ...options.evm, host }))
  const somnia =
    options.somnia === false ? undefined : await started(startSomniaChain({ ...options.somnia, host }))
  const contracts = {
    ...(evm && (await deployEvmContracts(evm, settings.names, signer.address))),
    ...(somnia && { somnia: await deploySomniaContracts(somnia, signer.address) }),
  }

  const escrowOf = (token: Token): Escrow => {
    const addresses = bridgeAddresses(settings.names, token)
    return { chainId: evm?.chainId ?? DEFAULT_EVM_CHAIN_ID, escrow: addresses.bridge, token: addresses.token }
  }
  const truf =
    options.truf === false
      ? undefined
      : await started(startTrufNode(settings, { host, signer, escrowOf, evm }))
  return { ...(truf && { truf: truf.node }), ...(evm && { evm }), ...(somnia && { somnia }), contracts }
}
