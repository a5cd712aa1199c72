import { InvalidInputError } from '@attestream/attestation-verifier'
import type { Address, Hex } from 'viem'
import { devnetAccounts, devnetValidator } from '../accounts.ts'
import { assertInteger, assertOneOf } from '../checks.ts'
import type { NetworkNames } from './bridge/tokens.ts'
import { MAX_HEIGHT } from './chain/blocks.ts'
import { MAX_TIME_MS } from './chain/chain.ts'
import { assertBlockTime } from './chain/miner.ts'
import type { Procedure } from './engine/procedures.ts'
import type { CacheNotice } from './state.ts'

/** How the simulated TN node is set up. */
export type TrufNodeOptions = {
  /** Default: 0, which takes a free port. */
  port?: number
  /** Default: `tn-devnet`. */
  chainId?: string
  /** `eth_truf` and `eth_usdc`, or `hoodi_tt` and `hoodi_tt2`. Default: `mainnet`. */
  names?: NetworkNames
  /** Signs attestations and epochs. Default: `devnetValidator`'s. */
  validatorKey?: Hex
  /** How soon work gets a block. With `'manual'`, only the controls make blocks. Default: 25. */
  blockTimeMs?: number | 'manual'
  /** How often an empty block is made. Default: 1000. */
  idleBlockTimeMs?: number | 'never'
  /** A bridge epoch's length; a real one is 600. With `'manual'`, only `closeEpochs` ends one. Default: 1. */
  epochSeconds?: number | 'manual'
  /** How many EVM blocks must follow a log before TN believes it; a real node waits for 12. Default: 0. */
  confirmations?: number
  /** The first block's height. Default: 1. */
  startHeight?: number
  /** The first block's time, from which the clock runs on. Default: now. */
  startTimeMs?: number
  /** How a view proves its caller: not at all, by a signed challenge, or by a login. Default: `open`. */
  mode?: 'open' | 'private' | 'gateway'
  /** How long a gateway login lasts. Default: 3600. */
  sessionSeconds?: number
  /** The notice that a composed read gives when asked to use the cache. Default: `disabled`. */
  cache?: CacheNotice
  /** Who starts with 1,000,000 of each token on TN. Default: `devnetAccounts`. */
  fundedAccounts?: readonly Address[]
  /** Views of your own, by name. */
  procedures?: Record<string, Procedure>
}

export type TrufSettings = Required<Omit<TrufNodeOptions, 'startTimeMs'>> & {
  startTimeMs: number | undefined
}

const DAY_MS = 86_400_000
const WEEK_SECONDS = 604_800

/** Fills in the defaults and checks the result, before anything is started. */
export function resolveTrufOptions(options: TrufNodeOptions): TrufSettings {
  const defaults: TrufSettings = {
    port: 0,
    chainId: 'tn-devnet',
    names: 'mainnet',
    validatorKey: devnetValidator.privateKey,
    blockTimeMs: 25,
    idleBlockTimeMs: 1000,
    epochSeconds: 1,
    confirmations: 0,
    startHeight: 1,
    startTimeMs: undefined,
    mode: 'open',
    sessionSeconds: 3600,
    cache: 'disabled',
    fundedAccounts: devnetAccounts.map((account) => account.address),
    procedures: {},
  }
  const given = Object.entries(options).filter(([, value]) => value !== undefined)
  for (const [name] of given) assertOneOf('A TN option', name, Object.keys(defaults))
  const settings: TrufSettings = { ...defaults, ...Object.fromEntries(given) }

  if (!/^[\x21-\x7e]{1,64}$/.test(settings.chainId)) {
    throw new InvalidInputError("TN's chain id must be 1 to 64 ASCII characters, without spaces.")
  }
  assertInteger('port', settings.port, 0, 65_535)
  assertOneOf('names', settings.names, ['mainnet', 'testnet'])
  assertOneOf('mode', settings.mode, ['open', 'private', 'gateway'])
  assertOneOf('cache', settings.cache, ['disabled', 'miss', 'hit'])
  assertBlockTime(settings.blockTimeMs)
  if (settings.idleBlockTimeMs !== 'never')
    assertInteger('idleBlockTimeMs', settings.idleBlockTimeMs, 1, DAY_MS)
  if (settings.epochSeconds !== 'manual')
    assertInteger('epochSeconds', settings.epochSeconds, 1, WEEK_SECONDS)
  assertInteger('confirmations', settings.confirmations, 0, 10_000)
  assertInteger('startHeight', settings.startHeight, 1, MAX_HEIGHT)
  assertInteger('sessionSeconds', settings.sessionSeconds, 1, WEEK_SECONDS)
  if (settings.startTimeMs !== undefined) assertInteger('startTimeMs', settings.startTimeMs, 0, MAX_TIME_MS)
  return settings
}
