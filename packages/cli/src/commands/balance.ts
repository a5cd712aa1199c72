import type { Command } from 'commander'
import { formatTable, type Output } from '../output.ts'
import { action, type Context } from '../run.ts'
import { addressOrOwn, addTrufOptions, connectReader, type TrufOptions } from '../truf/connect.ts'
import { findTokens, formatAmount } from '../truf/token.ts'

export function define(command: Command): void {
  addTrufOptions(command)
    .description(
      "Show a wallet's balances on TRUF.NETWORK. With --json, `balance` is in base units and `amount` in tokens.",
    )
    .argument('[wallet]', "an address (default: the key's)")
    .option('--bridge <id>', 'only this bridge (default: every known one on the node)')
    .action(action(showBalances))
}

async function showBalances({
  args,
  options,
  signal,
}: Context<TrufOptions & { bridge?: string }>): Promise<Output> {
  const client = await connectReader(options)
  const wallet = addressOrOwn(client, args[0], 'a wallet')
  const tokens = await findTokens(client, options.bridge, signal)
  const balances = await Promise.all(
    tokens.map(async (token) => {
      const { bridge, symbol, decimals } = token
      const balance = await client.getWalletBalance(bridge, wallet, { signal })
      return { bridge, symbol, decimals, balance, amount: formatAmount(balance, token) }
    }),
  )
  const rows = balances.map(({ bridge, amount, symbol }) => [bridge, `${amount} ${symbol}`])
  return { json: { wallet, balances }, text: formatTable(rows) }
}
