import type { UserPosition } from '@attestream/sdk/truf'
import { keepPreviousData, useQuery } from '@tanstack/react-query'
import { type ReactNode, useState } from 'react'
import { useAction, useDemo } from '../../lib/demo.tsx'
import { formatNumber, formatTokens } from '../../lib/format.ts'
import { Field, Form, Segments } from '../../ui/form.tsx'
import { Card, Stat } from '../../ui/layout.tsx'
import { SimulatedBadge } from '../../ui/simulated-badge.tsx'
import { ActionButton, Loaded, Problem } from '../../ui/status.tsx'
import { cancelOrder, type Market, placeOrder, readStanding, settle } from './actions.ts'
import { DepthChart } from './depth-chart.tsx'
import { MarketState, useSecondsLeft } from './market-state.tsx'

export function MarketPanel({ market }: { market: Market }): ReactNode {
  const demo = useDemo()
  const { decimals } = demo.config.bridges.USDC
  const [share, setShare] = useState<'YES' | 'NO'>('YES')
  const outcome = share === 'YES'
  const { data, error } = useQuery({
    queryKey: ['polled', 'standing', market.id, outcome, demo.visitor?.address],
    queryFn: () => readStanding(demo, market.id, outcome),
    refetchInterval: 1000,
    placeholderData: keepPreviousData,
  })
  const settling = useAction((visitor) => settle(visitor, market))
  const isOpen = useSecondsLeft(market) > 0
  const bid = data?.depth.findLast(({ buyVolume }) => buyVolume > 0)?.price
  const ask = data?.depth.find(({ sellVolume }) => sellVolume > 0)?.price

  return (
    <>
      <Card
        title={
          <>
            {market.question} <MarketState market={market} /> <SimulatedBadge />
          </>
        }
        aside={
          !market.settled && (
            <Segments label="Share" options={['YES', 'NO']} value={share} onChange={setShare} />
          )
        }
      >
        <div className="stats">
          {!market.settled && (
            <>
              <Stat label="Best bid">{bid ? `${bid}¢` : '–'}</Stat>
              <Stat label="Best ask">{ask ? `${ask}¢` : '–'}</Stat>
            </>
          )}
          <Stat label="Your USDC">
            {data?.balance === undefined ? '–' : formatTokens(data.balance, decimals)}
          </Stat>
        </div>
        <Loaded
          of={{ data: data?.depth, error }}
          empty={market.settled ? 'Settling cleared the book.' : 'The book is empty.'}
        >
          {(depth) => <DepthChart depth={depth} />}
        </Loaded>
        {isOpen && <OrderForm market={market} share={share} bid={bid} ask={ask} />}
        {!isOpen && !market.settled && (
          <ActionButton pending={settling.isPending} onClick={() => settling.mutate()}>
            Settle by attestation
          </ActionButton>
        )}
        {market.settled && (
          <p className="notice" data-tone="good" role="status">
            The attestation said {market.winningOutcome ? 'YES' : 'NO'}. Each winning share paid 1 USDC, less
            2%.
            {settling.data !== undefined && ` You received ${formatTokens(settling.data, decimals)} USDC.`}
          </p>
        )}
        <Problem error={settling.error} />
      </Card>
      {!market.settled && <Positions positions={data?.positions} />}
    </>
  )
}

type OrderProps = { market: Market; share: 'YES' | 'NO'; bid: number | undefined; ask: number | undefined }

function OrderForm({ market, share, bid, ask }: OrderProps): ReactNode {
  const [side, setSide] = useState<'Buy' | 'Sell'>('Buy')
  const [typedPrice, setPrice] = useState<string>()
  const order = useAction((visitor, size: { price: number; amount: number }) =>
    placeOrder(visitor, side, { queryId: market.id, outcome: share === 'YES', ...size }),
  )
  return (
    <>
      <Form
        onSubmit={(read) => order.mutate({ price: Number(read('price')), amount: Number(read('amount')) })}
      >
        <Segments label="Side" options={['Buy', 'Sell']} value={side} onChange={setSide} />
        <Field
          label="Price in cents"
          name="price"
          type="number"
          min={1}
          max={99}
          value={typedPrice ?? (side === 'Buy' ? ask : bid) ?? 50}
          onChange={({ target }) => setPrice(target.value)}
        />
        <Field label="Shares" name="amount" type="number" min={1} defaultValue={10} />
        <ActionButton pending={order.isPending}>
          {side} {share}
        </ActionButton>
      </Form>
      <Problem error={order.error} />
    </>
  )
}

function Positions({ positions }: { positions: UserPosition[] | undefined }): ReactNode {
  const cancel = useAction(cancelOrder)
  return (
    <Card title="Your positions">
      <Loaded of={{ data: positions, error: undefined }} empty="You hold nothing in this market.">
        {(rows) => (
          <ul className="list">
            {rows.map((row) => (
              <li key={`${row.outcome}${row.price}`} className="row">
                <strong>
                  {formatNumber(row.amount)} {row.outcome ? 'YES' : 'NO'}
                </strong>
                <span className="hint grow">
                  {row.price === 0
                    ? 'held'
                    : `${row.price < 0 ? 'bid for' : 'offered'} at ${Math.abs(row.price)}¢`}
                </span>
                {row.price !== 0 && (
                  <ActionButton
                    className="button"
                    pending={cancel.isPending}
                    onClick={() => cancel.mutate(row)}
                  >
                    Cancel
                  </ActionButton>
                )}
              </li>
            ))}
          </ul>
        )}
      </Loaded>
      <Problem error={cancel.error} />
    </Card>
  )
}
