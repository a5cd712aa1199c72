import { emptyTask, task } from 'hardhat/config'
import { ArgumentType } from 'hardhat/types/arguments'
import type { NewTaskActionFunction, TaskDefinition } from 'hardhat/types/tasks'

type Definition = {
  description: string
  /** Each option's help text, by its name. */
  options?: Record<string, string>
  flags?: Record<string, string>
  load(): Promise<(args: never, hre: Parameters<NewTaskActionFunction>[1]) => Promise<unknown>>
}

const reset = { reset: "Forget this chain's deployment records first. Local chains only" }
const trust = {
  signers: "The TN leaders' addresses, separated by commas",
  owner: 'Who may change signers. Defaults to the sending account',
}
const contract = { contract: '"feeds", "publisher" or an address. Defaults to "feeds"' }
const signer = { address: "The signer's address", ...contract }
const bridge = { bridge: 'Act on this bridge instead: its id on TN' }
const query = {
  provider: "The data provider's address",
  stream: "The stream's id",
  action: 'The attested action. Defaults to get_last_record',
  after: 'For get_first_record, in Unix seconds',
  timestamp: 'For an outcome, in Unix seconds',
  threshold: 'For price_above_threshold and price_below_threshold',
  min: 'For value_in_range',
  max: 'For value_in_range',
  target: 'For value_equals',
  tolerance: 'For value_equals',
  from: 'For get_high_value and get_low_value, in Unix seconds',
  to: 'For get_high_value and get_low_value, in Unix seconds',
  frozenAt: 'Count only records stored up to this TN height',
  ...contract,
}

const groups: Record<string, string> = {
  attestream: "Deploy and operate Attestream's contracts",
  'attestream deploy': 'Deploy a contract, or resume its deployment',
  'attestream signer': 'Change which TN leaders a contract trusts',
  'attestream feed': 'Register, update and read feeds',
}

const definitions: Record<string, Definition> = {
  'attestream deploy feeds': {
    description: 'Deploy TrufFeeds',
    options: trust,
    flags: reset,
    load: async () => (await import('./tasks/deploy.ts')).deployFeeds,
  },
  'attestream deploy publisher': {
    description: 'Deploy VerifiedPublisher on a Somnia chain',
    options: trust,
    flags: reset,
    load: async () => (await import('./tasks/deploy.ts')).deployPublisher,
  },
  'attestream deploy aggregator': {
    description: "Deploy TrufAggregator, Chainlink's interface over a feed",
    options: { ...query, decimals: 'From 0 to 18. Defaults to 8', description: 'Defaults to the stream id' },
    load: async () => (await import('./tasks/deploy.ts')).deployAggregator,
  },
  'attestream deploy bridge': {
    description: 'Deploy TrufBridge, at an address that no other chain shares',
    options: {
      bridge: "The bridge's id on TN, such as eth_truf",
      token: "The ERC-20's address",
      threshold: 'How many signers a withdrawal needs. Defaults to two thirds of them',
      ...trust,
    },
    flags: reset,
    load: async () => (await import('./tasks/deploy.ts')).deployBridge,
  },
  'attestream deploy batch-claimer': {
    description: 'Deploy BatchClaimer, which serves every bridge on its chain',
    flags: reset,
    load: async () => (await import('./tasks/deploy.ts')).deployBatchClaimer,
  },
  'attestream signer add': {
    description: 'Trust a signer',
    options: { ...signer, ...bridge, fromHeight: 'The first TN height at which to trust it. Defaults to 0' },
    load: async () => (await import('./tasks/signer.ts')).addSigner,
  },
  'attestream signer retire': {
    description: 'Stop trusting a replaced signer after a height',
    options: { ...signer, toHeight: 'The last TN height at which to trust it' },
    load: async () => (await import('./tasks/signer.ts')).retireSigner,
  },
  'attestream signer revoke': {
    description: 'Stop trusting a leaked key, at every height',
    options: { ...signer, ...bridge },
    load: async () => (await import('./tasks/signer.ts')).revokeSigner,
  },
  'attestream feed register': {
    description: 'Register a query as a feed',
    options: query,
    flags: { latestOnly: 'Keep no history, which makes updates cheaper' },
    load: async () => (await import('./tasks/feed.ts')).registerFeed,
  },
  'attestream feed push': {
    description: 'Request an attestation, for 40 TRUF, and update the feed with it',
    options: { ...query, request: 'The id of a request that is already paid for' },
    flags: { newLeader: "Pay even if the contract distrusts the signer of TN's latest attestation" },
    load: async () => (await import('./tasks/push.ts')).pushFeed,
  },
  'attestream feed read': {
    description: "Print a feed's latest round",
    options: { ...query, maxAge: 'Fail if the event is older than this many seconds' },
    load: async () => (await import('./tasks/feed.ts')).readFeed,
  },
  'attestream claim': {
    description: "Claim a wallet's bridge withdrawals",
    options: {
      bridge: "The bridge's id on TN, such as eth_truf",
      wallet: 'The recipient. Defaults to the sending account',
      contract: "The bridge's address. Defaults to the one deployed from here, or to TRUF's own",
    },
    flags: { dryRun: 'Show what would be claimed, and send nothing' },
    load: async () => (await import('./tasks/claim.ts')).claim,
  },
}

function toTask(name: string, { description, options = {}, flags = {}, load }: Definition): TaskDefinition {
  const builder = task(name.split(' '), description)
  for (const [option, help] of Object.entries(options)) {
    const type = ArgumentType.STRING_WITHOUT_DEFAULT
    builder.addOption({ name: option, description: help, type, defaultValue: undefined })
  }
  for (const [flag, help] of Object.entries(flags)) builder.addFlag({ name: flag, description: help })
  // Hardhat loads every plugin on each run, so viem and the SDK wait until one of these tasks is called.
  return builder
    .setAction(async () => {
      const [run, { toTaskError }] = await Promise.all([load(), import('./explain.ts')])
      return {
        default: (args, hre) => run(args as never, hre).catch((error) => Promise.reject(toTaskError(error))),
      }
    })
    .build()
}

export const tasks: TaskDefinition[] = [
  ...Object.entries(groups).map(([name, description]) => emptyTask(name.split(' '), description).build()),
  ...Object.entries(definitions).map(([name, definition]) => toTask(name, definition)),
]
