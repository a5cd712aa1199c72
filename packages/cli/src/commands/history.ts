import { InvalidInputError } from '@attestream/attestation-verifier'
import { parseTime } from '@attestream/sdk/truf/csv'
import { type Command, Option } from 'commander'
import type { FeedHistoryOptions } from '../feeds/feed-history.ts'
import { parseWholeNumber } from '../input.ts'
import { action } from '../run.ts'
import { type BridgeHistoryOptions, bridgeHistory } from '../truf/bridge-history.ts'
import { addTrufOptions } from '../truf/connect.ts'
import { csvHelp } from '../truf/tables.ts'
import { bridgeHelp } from '../truf/token.ts'

const feedFlags = ['config', 'publisher', 'at', 'from', 'to'] as const
const bridgeFlags = ['wallet', 'bridge'] as const

export function define(command: Command): void {
  command
    .description(
      "Show a feed's rounds on Somnia Data Streams, oldest first. Without a feed, show a wallet's deposits, withdrawals and transfers on TRUF.NETWORK, newest first.",
    )
    .argument('[feed]', 'a feed id, provider/stream, chainId:aggregator for Chainlink, or a name in --config')
    .option(
      '--limit <count>',
      'show the newest so many, or the first from --from (default: all)',
      parseWholeNumber,
    )
    .option('--csv', csvHelp)
    .optionsGroup('For a feed:')
    .addOption(new Option('--rpc-url <url>', "a Somnia node's URL").env('SOMNIA_RPC_URL'))
    .option('--publisher <address>', "the VerifiedPublisher contract or, for Chainlink, the relay's account")
    .option('--config <file>', "a relay's config file, which gives both for a feed's name")
    .addOption(
      new Option('--at <time>', 'only the round in force then: a date in UTC, or Unix seconds')
        .argParser(parseTime)
        .conflicts(['from', 'to', 'limit']),
    )
    .option('--from <time>', 'the first moment to include', parseTime)
    .option('--to <time>', 'the last moment to include', parseTime)
    .optionsGroup('For a wallet:')
  addTrufOptions(command)
    .option('--wallet <address>', "the wallet (default: the key's address)")
    .option('--bridge <id>', bridgeHelp)
    .action(
      action<BridgeHistoryOptions & FeedHistoryOptions>(async (context) => {
        const hasFeed = context.args.length > 0
        const stray = (hasFeed ? bridgeFlags : feedFlags).find((flag) => context.options[flag] !== undefined)
        if (stray) {
          throw new InvalidInputError(
            `--${stray} ${hasFeed ? 'does not go with' : 'needs'} a feed. See --help.`,
          )
        }
        if (context.options.limit === 0)
          throw new InvalidInputError('--limit must be at least 1. Leave it out to show everything.')
        return hasFeed
          ? (await import('../feeds/feed-history.ts')).feedHistory(context)
          : bridgeHistory(context)
      }),
    )
}
