import { Wallet } from 'lucide-react'
import type { ReactNode } from 'react'
import { useDemo } from '../lib/demo.tsx'
import { Identity } from './identity.tsx'
import { Badge, Problem, Spinner } from './status.tsx'

export function AccountBar(): ReactNode {
  const { config, visitor, connectWallet } = useDemo()
  const isConnected = visitor !== undefined && visitor === connectWallet.data
  return (
    <>
      {config.devnet && <Badge tone="warning">Devnet</Badge>}
      <span className="account">{visitor && <Identity address={visitor.address} />}</span>
      {!isConnected && (window.ethereum || !visitor) && (
        <button
          type="button"
          className="button"
          aria-label="Connect wallet"
          onClick={() => connectWallet.mutate()}
        >
          {connectWallet.isPending ? <Spinner /> : <Wallet size={16} aria-hidden />}
          <span className="wide-only">Connect wallet</span>
        </button>
      )}
      <Problem error={connectWallet.error} />
    </>
  )
}
