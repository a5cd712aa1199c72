import { lastRecordQuery } from '@attestream/attestation-verifier'
import { parseDecimal } from '@attestream/attestation-verifier/codec'
import { getFeedId } from '@attestream/contracts'
import type { ReactNode } from 'react'
import type { Feed } from '../../../shared/config.ts'
import { useAction, useDemo } from '../../lib/demo.tsx'
import { checkValue } from '../../lib/format.ts'
import { Field, Form, Select } from '../../ui/form.tsx'
import { Card } from '../../ui/layout.tsx'
import { ActionButton, Problem } from '../../ui/status.tsx'
import { publishValue } from './actions.ts'

const arrivalTimeoutMs = 120_000

/** Publishes to the shown stream or, as a composed stream has no records of its own, to one of the others. */
export function PublishCard({ feed, onArrived }: { feed: Feed; onArrived(time: number): void }): ReactNode {
  const { config, live } = useDemo()
  const targets = feed.composed ? config.feeds.filter(({ composed }) => !composed) : [feed]

  const publish = useAction(async (visitor, { target, value }: { target: Feed; value: string }) => {
    const startMs = performance.now()
    const time = await publishValue(visitor, target, checkValue(value))
    const filters = { feedId: getFeedId(lastRecordQuery(target)), time, scaledValue: parseDecimal(value, 18) }
    const signal = AbortSignal.timeout(arrivalTimeoutMs)
    try {
      for await (const round of live.views.Round.list.use({ filters, signal })) {
        onArrived(time)
        return `${round.value} arrived as round ${round.roundId} of ${target.name}, in ${((performance.now() - startMs) / 1000).toFixed(1)} s.`
      }
    } catch (error) {
      if (!signal.aborted) throw error
    }
    throw new Error('The record is on TN, but no relay has delivered it.')
  })

  if (targets.length === 0) return null
  return (
    <Card title="Publish a value">
      <Form
        onSubmit={(read) =>
          publish.mutate({ target: targets[Number(read('stream'))] as Feed, value: read('value') })
        }
      >
        <Select label="Stream" name="stream" options={targets.map(({ name }, index) => [`${index}`, name])} />
        <Field label="Value" name="value" inputMode="decimal" placeholder="131.5" />
        <ActionButton pending={publish.isPending}>Publish</ActionButton>
      </Form>
      <p className="hint" role="status">
        {publish.isPending
          ? 'Waiting for the relay to have it attested and delivered…'
          : (publish.data ?? 'It goes to TN from your account. The relay does the rest.')}
      </p>
      <Problem error={publish.error} />
    </Card>
  )
}
