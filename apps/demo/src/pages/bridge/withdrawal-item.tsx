import { getLeaf, type WithdrawalRow, type WithdrawalStatus } from '@attestream/bridge-claimer'
import { useQuery } from '@tanstack/react-query'
import { type ReactNode, useState } from 'react'
import type { TokenSymbol } from '../../../shared/config.ts'
import { useAction, useDemo } from '../../lib/demo.tsx'
import { formatTime, formatTokens } from '../../lib/format.ts'
import { Facts } from '../../ui/layout.tsx'
import { ActionButton, Badge, Empty, Loaded, Problem } from '../../ui/status.tsx'
import { claim, readProof } from './actions.ts'

const stages = ['In an open epoch', 'Being signed', 'Claimable', 'Claimed']
const stageOf: Record<WithdrawalStatus, number> = {
  'pending-epoch': 0,
  'awaiting-signatures': 1,
  'awaiting-root': 1,
  claimable: 2,
  blocked: 2,
  claimed: 3,
}

type Props = { row: WithdrawalRow; symbol: TokenSymbol }

export function WithdrawalItem({ row, symbol }: Props): ReactNode {
  const demo = useDemo()
  const bridge = demo.config.bridges[symbol]
  const claiming = useAction((visitor) => claim(demo, visitor, bridge, row.txHash))
  const [isOpen, setOpen] = useState(false)
  const stage = stageOf[row.status]

  return (
    <li className="withdrawal">
      <div className="row">
        <strong>
          {formatTokens(row.amount, bridge.decimals)} {symbol}
        </strong>
        <span className="hint grow">{formatTime(row.time)}</span>
        {row.status === 'claimable' && (
          <ActionButton pending={claiming.isPending || claiming.isSuccess} onClick={() => claiming.mutate()}>
            Claim
          </ActionButton>
        )}
        {row.status === 'claimed' && <Badge tone="good">{claiming.data ? 'Claimed by you' : 'Paid'}</Badge>}
      </div>
      <ol className="stages" aria-label="Progress">
        {stages.map((name, index) => (
          <li key={name} data-done={index <= stage} aria-current={index === stage ? 'step' : undefined}>
            {name}
          </li>
        ))}
      </ol>
      <Problem error={claiming.error ?? (row.reason ? new Error(row.reason) : undefined)} />
      {stage >= stageOf.claimable && (
        <details onToggle={({ currentTarget }) => setOpen(currentTarget.open)}>
          <summary>Proof</summary>
          {isOpen && <Proof row={row} symbol={symbol} />}
        </details>
      )}
    </li>
  )
}

function Proof({ row, symbol }: Props): ReactNode {
  const demo = useDemo()
  const bridge = demo.config.bridges[symbol]
  const query = useQuery({
    queryKey: ['proof', row.id],
    queryFn: () => readProof(demo, bridge, row.wallet, row.txHash),
    staleTime: 'static',
  })
  return (
    <Loaded of={query}>
      {(proof) =>
        proof ? (
          <Facts
            of={{
              'Epoch’s total': `${formatTokens(proof.amount, bridge.decimals)} ${symbol}`,
              Leaf: <code>{getLeaf(proof)}</code>,
              Path:
                proof.path.length > 0 ? (
                  <code className="lines">{proof.path.join('\n')}</code>
                ) : (
                  'Empty: the only leaf of its epoch'
                ),
              Root: <code>{proof.root}</code>,
              'TN block': <code>{proof.blockHash}</code>,
              Signatures: <code className="lines">{proof.signatures.join('\n')}</code>,
            }}
          />
        ) : (
          <Empty>TN stops serving a proof once it has been paid.</Empty>
        )
      }
    </Loaded>
  )
}
