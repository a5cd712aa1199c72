import { formatTime, type Output } from '../output.ts'
import type { Context } from '../run.ts'
import { addressOrOwn, connectReader, type TrufOptions } from './connect.ts'
import { formatRows, take } from './tables.ts'
import { findTokens, formatAmount } from './token.ts'

export type BridgeHistoryOptions = TrufOptions & {
  wallet?: string
  bridge?: string
  limit?: number
  csv?: boolean
}

function toHex(base64: string | null): string {
  return base64 === null ? '' : Buffer.from(base64, 'base64').toString('hex')
}

export async function bridgeHistory({ options, signal }: Context<BridgeHistoryOptions>): Promise<Output> {
  const client = await connectReader(options)
  const wallet = addressOrOwn(client, options.wallet, '--wallet')
  const [token] = await findTokens(client, options.bridge, signal)
  const history = await take(client.iterateHistory(token.bridge, wallet, { signal }), options.limit)
  const headings = [
    'time',
    'type',
    'amount',
    'token',
    'status',
    'from',
    'to',
    'tn_transaction',
    'evm_transaction',
  ]
  const rows = history.map((row) => [
    formatTime(row.block_timestamp),
    row.type,
    formatAmount(row.amount, token),
    token.symbol,
    row.status,
    row.from_address ?? '',
    row.to_address,
    toHex(row.internal_tx_hash),
    row.external_tx_hash ? `0x${toHex(row.external_tx_hash)}` : '',
  ])
  return {
    json: { wallet, bridge: token.bridge, decimals: token.decimals, history },
    text: formatRows(headings, rows, `${wallet} has no history on ${token.bridge}.`, options.csv),
  }
}
