import { useQuery } from '@tanstack/react-query'
import { type ReactNode, useState } from 'react'
import type { Address, Hex } from 'viem'
import { useDemo } from '../../lib/demo.tsx'
import { formatNumber, formatTime } from '../../lib/format.ts'
import { Card } from '../../ui/layout.tsx'
import { SimulatedBadge } from '../../ui/simulated-badge.tsx'
import { Loaded, Problem } from '../../ui/status.tsx'
import { readDelivery } from './actions.ts'
import { PointStepper, SeriesChart } from './series-chart.tsx'
import { DeliveryLine, Hash, Step } from './trail.tsx'

export type Price = {
  time: number
  value: string
  roundId: bigint
  publisher: Address
  recordIndex: number
  transactionHash: Hex
}

export function ChainlinkPanel({
  prices,
}: {
  prices: { data: Price[] | undefined; error: Error | undefined }
}): ReactNode {
  const { name } = useDemo().config.chainlink
  const [chosenTime, choose] = useState<number>()
  const price = prices.data?.find(({ time }) => time === chosenTime) ?? prices.data?.[0]
  return (
    <div className="columns">
      <Card
        title={
          <>
            {name} <SimulatedBadge />
          </>
        }
      >
        <Loaded of={prices} empty="The relay has published no round yet.">
          {(rows) => <SeriesChart name={name} rows={rows} chosenTime={price?.time} onChoose={choose} />}
        </Loaded>
        <p className="hint">
          Chainlink rounds carry no attestation, so these rows are only as honest as the relay’s key.
        </p>
      </Card>
      {price && (
        <Card
          title="This point’s way"
          aside={<PointStepper rows={prices.data ?? []} time={price.time} onChoose={choose} />}
        >
          <PriceTrail price={price} />
        </Card>
      )}
    </div>
  )
}

function PriceTrail({ price }: { price: Price }): ReactNode {
  const { somnia } = useDemo()
  const hash = price.transactionHash
  const delivery = useQuery({ queryKey: ['delivery', hash], queryFn: () => readDelivery(somnia, hash) })
  return (
    <>
      <ol className="trail">
        <Step title="Chainlink round">
          <strong>{formatNumber(price.value, 2, 18)}</strong> at {formatTime(price.time)}, in round{' '}
          <code>{`${price.roundId}`}</code>
        </Step>
        <Step title="Publisher">
          <Hash of={price.publisher} />, the relay. Nothing verifies its word
        </Step>
        <Step title="Somnia transaction">{delivery.data && <DeliveryLine {...delivery.data} />}</Step>
        <Step title="Data Streams row">Index {price.recordIndex} of the pair’s own schema</Step>
      </ol>
      <Problem error={delivery.error} />
    </>
  )
}
