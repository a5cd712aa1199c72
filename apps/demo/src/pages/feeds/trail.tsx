import type { FeedRound } from '@attestream/sdk/views'
import { useView } from '@attestream/sdk/views/react'
import { useQuery } from '@tanstack/react-query'
import type { ReactNode } from 'react'
import type { Feed } from '../../../shared/config.ts'
import { useDemo } from '../../lib/demo.tsx'
import { formatNumber, formatTime, shorten } from '../../lib/format.ts'
import { Problem } from '../../ui/status.tsx'
import { type Delivery, readDelivery, traceRound } from './actions.ts'

export function Step({ title, children }: { title: string; children: ReactNode }): ReactNode {
  return (
    <li data-done={Boolean(children)}>
      <h3>{title}</h3>
      <p>{children || 'Waiting…'}</p>
    </li>
  )
}

export function Hash({ of }: { of: string }): ReactNode {
  return <code title={of}>{shorten(of)}</code>
}

export function DeliveryLine({ hash, gasUsed, payloads }: Delivery): ReactNode {
  return (
    <>
      <Hash of={hash} /> used {formatNumber(gasUsed)} gas
      {payloads.length > 1 && `, for ${payloads.length} records`}
    </>
  )
}

export function RoundTrail({ feed, round }: { feed: Feed; round: FeedRound }): ReactNode {
  const demo = useDemo()
  const { feedId, time, height } = round
  const trace = useQuery({
    queryKey: ['trace', feedId, round.roundId],
    queryFn: () => traceRound(demo, feed, round),
  })
  const evmHash = useView(demo.live.views.EvmRound.list, { filters: { feedId, time, height } }).data?.[0]
    ?.transactionHash
  const evm = useQuery({
    queryKey: ['delivery', evmHash],
    queryFn: () => (evmHash ? readDelivery(demo.evm, evmHash) : null),
  })
  const { attestation, delivery, schemaId } = trace.data ?? {}

  return (
    <>
      <ol className="trail">
        <Step title="Record on TN">
          <strong>{formatNumber(round.value, 0, 18)}</strong> at {formatTime(time)}, in stream{' '}
          <Hash of={feed.stream} />
        </Step>
        <Step title="Attestation">
          Made at TN height {formatNumber(height)}
          {attestation && (
            <>
              , with digest <Hash of={attestation.digest} />
            </>
          )}
        </Step>
        <Step title="Signer">
          {attestation ? (
            <>
              <Hash of={attestation.signer} />, checked again in this browser
            </>
          ) : (
            delivery && 'Checked by the contract'
          )}
        </Step>
        <Step title="TrufFeeds transaction">{evm.data && <DeliveryLine {...evm.data} />}</Step>
        <Step title="Somnia transaction">{delivery && <DeliveryLine {...delivery} />}</Step>
        <Step title="Data Streams row">
          {schemaId && (
            <>
              Index {round.roundId - 1} of schema <Hash of={schemaId} />, published by the contract itself
            </>
          )}
        </Step>
      </ol>
      <Problem error={trace.error ?? evm.error} />
    </>
  )
}
