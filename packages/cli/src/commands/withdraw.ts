import { AttestreamError, InvalidInputError } from '@attestream/attestation-verifier'
import { parseDecimal, quote } from '@attestream/attestation-verifier/codec'
import type { Command } from 'commander'
import type { Output } from '../output.ts'
import { action, type Context } from '../run.ts'
import { addSpendingOptions, announce, confirmSpending, type SpendingOptions } from '../truf/confirm.ts'
import { addressOrOwn, connectSigner } from '../truf/connect.ts'
import { bridgeHelp, findTokens, formatAmount } from '../truf/token.ts'

type Options = SpendingOptions & { bridge?: string; to?: string }

class InsufficientBalanceError extends AttestreamError {
  override readonly name = 'InsufficientBalanceError'

  constructor(needed: string, held: string) {
    super(
      'INSUFFICIENT_BALANCE',
      `This takes ${needed}, but the wallet holds ${held}. Give a smaller amount, in tokens rather than base units.`,
    )
  }
}

export function define(command: Command): void {
  addSpendingOptions(command)
    .description(
      "Withdraw tokens from TRUF.NETWORK to the bridge's EVM chain, where they can be claimed once their epoch has closed.",
    )
    .argument('<amount>', 'in tokens, such as 12.5')
    .option('--bridge <id>', bridgeHelp)
    .option('--to <address>', "the recipient (default: the key's address)")
    .action(action(withdraw))
}

async function withdraw({ args: [text = ''], options, signal }: Context<Options>): Promise<Output> {
  if (!/^\d*\.?\d+$/.test(text) || !/[1-9]/.test(text)) {
    throw new InvalidInputError(
      `${quote(text)} is not an amount above 0. Write it as 1234.5, with no separators.`,
    )
  }
  const client = await connectSigner(options)
  const recipient = addressOrOwn(client, options.to, '--to')
  const [token] = await findTokens(client, options.bridge, signal)
  const { bridge, chain, decimals, withdrawalFee: fee } = token
  const format = (baseUnits: bigint): string => `${formatAmount(baseUnits, token)} ${token.symbol}`
  const amount = parseDecimal(text, decimals)
  const balance = BigInt(await client.getWalletBalance(bridge, client.address, { signal }))
  if (amount + fee > balance) throw new InsufficientBalanceError(format(amount + fee), format(balance))

  const cost = fee > 0n ? `costs ${format(fee)} on top` : 'has no fee'
  await confirmSpending(
    `Withdrawing ${format(amount)} to ${recipient} on the chain ${quote(chain)} ${cost}, and cannot be undone.`,
    { yes: options.yes, signal },
  )
  const txHash = await client.withdraw(bridge, amount, recipient, { signal, onSigned: announce })
  return {
    json: { txHash, bridge, recipient, amount, decimals, fee },
    text: `Withdrew ${format(amount)}. It can be claimed on ${chain} once \`attestream history\` shows it as completed.`,
  }
}
