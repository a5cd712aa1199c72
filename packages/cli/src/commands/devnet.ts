import { once } from 'node:events'
import { InvalidInputError } from '@attestream/attestation-verifier'
import type { Devnet, DevnetOptions, TrufNodeOptions } from '@attestream/devnet'
import { type Command, InvalidArgumentError, Option } from 'commander'
import { formatTable, type Output } from '../output.ts'
import { action } from '../run.ts'

type Flags = Pick<
  TrufNodeOptions,
  'chainId' | 'names' | 'mode' | 'cache' | 'confirmations' | 'startHeight'
> & {
  host?: string
  trufPort?: number
  evmPort?: number
  somniaPort?: number
  evm: boolean
  somnia: boolean
  evmChainId?: number
  evmBlockTime?: number
  blockTime?: number | 'manual'
  idleBlockTime?: number | 'never'
  epochTime?: number | 'manual'
  startTime?: number
  fund?: `0x${string}`[]
}

type Running = Partial<Omit<Devnet, 'contracts'>> &
  Pick<Devnet, 'truf' | 'accounts'> & { contracts: Partial<Devnet['contracts']> }

const keyVariable = 'DEVNET_VALIDATOR_KEY'

export function define(command: Command): void {
  command
    .description(
      'Run a simulated TN node, an EVM chain and a local Somnia until interrupted. Nothing is saved.',
    )
    .option('--host <address>', 'the interface to listen on (default: 127.0.0.1)')
    .option('--truf-port <port>', "the TN node's port (default: a free one)", integer)
    .option('--evm-port <port>', "the EVM chain's port (default: a free one)", integer)
    .option('--somnia-port <port>', "Somnia's port (default: a free one)", integer)
    .option('--no-evm', 'leave out the EVM chain')
    .option('--no-somnia', 'leave out Somnia')
    .option('--chain-id <id>', "TN's chain id (default: tn-devnet)")
    .addOption(choice('--names <network>', 'whose bridge names TN serves', ['mainnet', 'testnet']))
    .addOption(choice('--mode <mode>', 'how a read proves its caller', ['open', 'private', 'gateway']))
    .addOption(choice('--cache <notice>', 'what reads say of the cache', ['disabled', 'miss', 'hit']))
    .option('--block-time <ms|manual>', 'how soon work on TN gets a block (default: 25)', integerOr('manual'))
    .option(
      '--idle-block-time <ms|never>',
      'how often TN makes an empty block (default: 1000)',
      integerOr('never'),
    )
    .option('--epoch-time <seconds|manual>', 'the length of a bridge epoch (default: 1)', integerOr('manual'))
    .option(
      '--confirmations <blocks>',
      'EVM blocks that must follow a deposit or claim (default: 0)',
      integer,
    )
    .option('--start-height <height>', "TN's first height (default: 1)", integer)
    .option(
      '--start-time <time>',
      "TN's first block time, as Unix seconds or ISO 8601 (default: now)",
      timeMs,
    )
    .option(
      '--fund <address...>',
      'give these addresses 1,000,000 of each token on TN, in place of the accounts',
    )
    .option('--evm-chain-id <id>', "the EVM chain's id (default: 31337)", integer)
    .option(
      '--evm-block-time <ms>',
      'mine EVM blocks on this interval (default: one for each transaction)',
      integer,
    )
    .addHelpText(
      'after',
      `\nEnvironment:\n  ${keyVariable}  the key that signs attestations and epochs (default: a public test key)`,
    )
    .action(
      action<Flags>(async ({ options, print, signal }) => {
        const { startDevnet } = await import('@attestream/devnet')
        const devnet = await startDevnet(toDevnetOptions(options))
        try {
          print(describeDevnet(devnet))
          if (!signal.aborted) await once(signal, 'abort')
        } finally {
          await devnet.stop()
        }
        return undefined
      }),
    )
}

function toDevnetOptions(flags: Flags): DevnetOptions {
  const { host, chainId, names, mode, cache, confirmations, startHeight } = flags
  return {
    host,
    truf: {
      ...{ chainId, names, mode, cache, confirmations, startHeight },
      port: flags.trufPort,
      validatorKey: readValidatorKey(),
      blockTimeMs: flags.blockTime,
      idleBlockTimeMs: flags.idleBlockTime,
      epochSeconds: flags.epochTime,
      startTimeMs: flags.startTime,
      fundedAccounts: flags.fund,
    },
    evm: flags.evm && { port: flags.evmPort, chainId: flags.evmChainId, blockTimeMs: flags.evmBlockTime },
    somnia: flags.somnia && { port: flags.somniaPort },
  }
}

function readValidatorKey(): `0x${string}` | undefined {
  const text = process.env[keyVariable]?.trim()
  if (!text) return undefined
  const digits = /^(?:0x)?([0-9a-f]{64})$/i.exec(text)?.[1]
  if (!digits)
    throw new InvalidInputError(`${keyVariable} is not a private key. Give 64 hex digits, or unset it.`)
  return `0x${digits}`
}

function describeDevnet({ truf, evm, somnia, contracts, accounts }: Running): Output {
  const json = {
    truf: { url: truf.url, chainId: truf.chainId, signer: truf.signer },
    evm: evm && { url: evm.url, chainId: evm.chainId },
    somnia: somnia && { url: somnia.url, wsUrl: somnia.wsUrl, chainId: somnia.chainId },
    contracts,
    accounts,
  }
  const networks = [
    ['TN', truf.url, `chain id ${truf.chainId}, signer ${truf.signer}`],
    ...(evm ? [['EVM', evm.url, `chain id ${evm.chainId}`]] : []),
    ...(somnia ? [['Somnia', somnia.url, `chain id ${somnia.chainId}, socket ${somnia.wsUrl}`]] : []),
  ]
  const sections = [
    `Accounts. Their keys are public: never send them anything of value.\n${formatTable(accounts.map(Object.values))}`,
    formatTable(listAddresses(contracts)),
    formatTable(networks),
    'Ready. Press Ctrl-C to stop.',
  ]
  return { json, text: sections.filter(Boolean).join('\n\n') }
}

function listAddresses(contracts: object, prefix = ''): string[][] {
  return Object.entries(contracts).flatMap(([name, value]) => {
    if (typeof value === 'object') return listAddresses(value, `${prefix}${name}.`)
    return typeof value === 'string' ? [[prefix + name, value]] : []
  })
}

function choice(flags: string, description: string, choices: [string, ...string[]]): Option {
  return new Option(flags, description).choices(choices).default(choices[0])
}

function integer(text: string): number {
  if (/^\d{1,15}$/.test(text)) return Number(text)
  throw new InvalidArgumentError('Give a whole number')
}

function integerOr<Word extends string>(word: Word): (text: string) => number | Word {
  return (text) => {
    if (text === word) return word
    if (/^\d+$/.test(text)) return integer(text)
    throw new InvalidArgumentError(`Give a whole number or "${word}"`)
  }
}

function timeMs(text: string): number {
  // Eleven digits last until the year 5138, so more than that are milliseconds given by mistake.
  if (/^\d{1,11}$/.test(text)) return Number(text) * 1000
  const parsed = /^\d{4}-\d\d-\d\d(T[\d:.]+(Z|[+-]\d\d:\d\d))?$/.test(text) ? Date.parse(text) : Number.NaN
  if (!Number.isNaN(parsed)) return parsed
  throw new InvalidArgumentError('Give Unix seconds, or a time with its zone such as 2026-12-21T05:58:25Z')
}
