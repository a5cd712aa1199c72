import { useView } from '@attestream/sdk/views/react'
import { useQuery } from '@tanstack/react-query'
import { type ReactNode, useState } from 'react'
import type { Address } from 'viem'
import type { TokenSymbol } from '../../../shared/config.ts'
import { useAction, useDemo } from '../../lib/demo.tsx'
import { formatTime, formatTokens, parseAmount } from '../../lib/format.ts'
import type { Visitor } from '../../lib/visitor.ts'
import { Field, Form, Segments } from '../../ui/form.tsx'
import { Card, Stat } from '../../ui/layout.tsx'
import { excerpt, SourceCode } from '../../ui/source-code.tsx'
import { ActionButton, Empty, Loaded, Problem } from '../../ui/status.tsx'
import { deposit, readHoldings, withdraw } from './actions.ts'
import source from './actions.ts?raw'
import { WithdrawalItem } from './withdrawal-item.tsx'

const excerpts = ['withdraw', 'claimer', 'claim'].map((name) => excerpt(source, name))

export function BridgePage(): ReactNode {
  const { config, visitor } = useDemo()
  const [symbol, setSymbol] = useState<TokenSymbol>('TRUF')
  return (
    <>
      <div className="row">
        <Segments label="Token" options={['TRUF', 'USDC']} value={symbol} onChange={setSymbol} />
        <span className="hint">{config.bridges[symbol].decimals} decimals</span>
      </div>
      {visitor ? (
        <TokenBridge key={symbol} symbol={symbol} wallet={visitor.address} />
      ) : (
        <Empty>Connect a wallet to see its balances.</Empty>
      )}
      <SourceCode excerpts={excerpts} />
    </>
  )
}

function TokenBridge({ symbol, wallet }: { symbol: TokenSymbol; wallet: Address }): ReactNode {
  const demo = useDemo()
  const bridge = demo.config.bridges[symbol]
  const { data, error } = useQuery({
    queryKey: ['polled', 'holdings', symbol, wallet],
    queryFn: () => readHoldings(demo, bridge, wallet),
    refetchInterval: 1500,
  })
  const withdrawals = useView(demo.live.views[`${symbol}Withdrawal`].list, { filters: { wallet } })
  const minimum = demo.config.devnet?.claimerMinimum

  return (
    <>
      <Problem error={error} />
      <div className="columns even">
        <Side
          title="On the EVM chain"
          verb="Deposit"
          symbol={symbol}
          balance={data?.onEvm}
          move={(visitor, amount) => deposit(demo, visitor, bridge, amount)}
        />
        <Side
          title="On TRUF.NETWORK"
          verb="Withdraw"
          symbol={symbol}
          balance={data?.onTruf}
          move={(visitor, amount) => withdraw(visitor, bridge, amount)}
        />
      </div>
      <div className="columns">
        <Card title="Withdrawals">
          {minimum && (
            <p className="hint">
              The claimer pays out {minimum} {symbol} or more by itself. Less than that is yours to claim.
            </p>
          )}
          <Loaded of={withdrawals} empty="Withdraw something, and watch it advance here.">
            {(rows) => (
              <ul className="list">
                {rows.toReversed().map((row) => (
                  <WithdrawalItem key={row.id} row={row} symbol={symbol} />
                ))}
              </ul>
            )}
          </Loaded>
        </Card>
        <Card title="History">
          <Loaded of={{ data: data?.history, error: undefined }} empty="Nothing has crossed yet.">
            {(history) => (
              <table>
                <thead>
                  <tr>
                    <th>Time</th>
                    <th>Kind</th>
                    <th className="number">{symbol}</th>
                  </tr>
                </thead>
                <tbody>
                  {history.map((entry) => (
                    <tr key={`${entry.type}-${entry.internal_tx_hash ?? entry.external_tx_hash}`}>
                      <td>{formatTime(entry.block_timestamp)}</td>
                      <td className="capitalized">{entry.type}</td>
                      <td className="number">{formatTokens(BigInt(entry.amount), bridge.decimals)}</td>
                    </tr>
                  ))}
                </tbody>
              </table>
            )}
          </Loaded>
        </Card>
      </div>
    </>
  )
}

type SideProps = {
  title: string
  verb: string
  symbol: TokenSymbol
  balance: bigint | undefined
  move(visitor: Visitor, amount: bigint): Promise<void>
}

function Side({ title, verb, symbol, balance, move }: SideProps): ReactNode {
  const { decimals } = useDemo().config.bridges[symbol]
  const action = useAction(async (visitor, text: string) => {
    const amount = parseAmount(text, decimals)
    if (balance !== undefined && amount > balance)
      throw new Error(`You have only ${formatTokens(balance, decimals)} ${symbol} here.`)
    await move(visitor, amount)
  })
  return (
    <Card title={title}>
      <Stat label="Balance">
        {balance === undefined ? '–' : `${formatTokens(balance, decimals)} ${symbol}`}
      </Stat>
      <Form onSubmit={(read) => action.mutate(read('amount'))}>
        <Field label="Amount" name="amount" inputMode="decimal" defaultValue="25" />
        <ActionButton pending={action.isPending}>{verb}</ActionButton>
      </Form>
      <Problem error={action.error} />
    </Card>
  )
}
