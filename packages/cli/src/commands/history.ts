import type { Command } from 'commander'
import { parseWholeNumber } from '../input.ts'
import { action } from '../run.ts'
import { bridgeHistory } from '../truf/bridge-history.ts'
import { addTrufOptions } from '../truf/connect.ts'
import { csvHelp } from '../truf/tables.ts'
import { bridgeHelp } from '../truf/token.ts'

export function define(command: Command): void {
  addTrufOptions(command)
    .description("Show a wallet's deposits, withdrawals and transfers on TRUF.NETWORK, newest first.")
    .option('--wallet <address>', "the wallet (default: the key's address)")
    .option('--bridge <id>', bridgeHelp)
    .option('--limit <count>', 'show at most this many (default: all)', parseWholeNumber)
    .option('--csv', csvHelp)
    .action(action(bridgeHistory))
}
