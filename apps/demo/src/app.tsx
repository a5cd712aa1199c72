import { useConnectionState } from '@attestream/sdk/views/react'
import {
  ArrowLeftRight,
  ChartLine,
  type LucideIcon,
  MessagesSquare,
  Pointer,
  Scale,
  ShieldCheck,
  Thermometer,
} from 'lucide-react'
import { type ComponentType, type ReactNode, useEffect, useRef, useSyncExternalStore } from 'react'
import { useDemo } from './lib/demo.tsx'
import { BridgePage } from './pages/bridge/page.tsx'
import { ChatPage } from './pages/chat/page.tsx'
import { FeedsPage } from './pages/feeds/page.tsx'
import { MarketsPage } from './pages/markets/page.tsx'
import { TapPage } from './pages/tap/page.tsx'
import { TelemetryPage } from './pages/telemetry/page.tsx'
import { VerifyPage } from './pages/verify/page.tsx'
import { AccountBar } from './ui/account-bar.tsx'
import { ThemeToggle } from './ui/theme-toggle.tsx'

type Route = { path: string; title: string; lead: string; Icon: LucideIcon; Page: ComponentType }

const routes: [Route, ...Route[]] = [
  {
    path: 'feeds',
    title: 'Feeds',
    lead: 'TRUF.NETWORK values, signed by its leader and verified by a contract before they reach this chart.',
    Icon: ChartLine,
    Page: FeedsPage,
  },
  {
    path: 'verify',
    title: 'Verify',
    lead: 'The network signs whatever it is paid to. See which attestations hold up, and what stops the rest.',
    Icon: ShieldCheck,
    Page: VerifyPage,
  },
  {
    path: 'bridge',
    title: 'Bridge',
    lead: 'Move tokens between an EVM chain and TRUF.NETWORK. A withdrawal is paid out against a signed proof.',
    Icon: ArrowLeftRight,
    Page: BridgePage,
  },
  {
    path: 'markets',
    title: 'Markets',
    lead: 'Trade on whether a value will pass a threshold. An attestation decides who is paid.',
    Icon: Scale,
    Page: MarketsPage,
  },
  {
    path: 'chat',
    title: 'Chat',
    lead: 'Each message is a Somnia Data Streams record. Open a second tab to be someone else.',
    Icon: MessagesSquare,
    Page: ChatPage,
  },
  {
    path: 'tap',
    title: 'Tap game',
    lead: 'Each tap is a record from your own account, and the leaderboard counts everyone’s.',
    Icon: Pointer,
    Page: TapPage,
  },
  {
    path: 'telemetry',
    title: 'Telemetry',
    lead: 'Independent publishers share one schema, and one live view merges them.',
    Icon: Thermometer,
    Page: TelemetryPage,
  },
]

function onHashChange(notify: () => void): () => void {
  addEventListener('hashchange', notify)
  return () => removeEventListener('hashchange', notify)
}

export function App(): ReactNode {
  const { live } = useDemo()
  const connection = useConnectionState(live)
  const hash = useSyncExternalStore(onHashChange, () => location.hash)
  const route = routes.find(({ path }) => hash === `#/${path}`) ?? routes[0]
  const main = useRef<HTMLElement>(null)

  useEffect(() => {
    document.title = `${route.title} · Attestream`
    scrollTo(0, 0)
  }, [route])

  return (
    <div className="shell">
      <button type="button" className="skip" onClick={() => main.current?.focus()}>
        Skip to content
      </button>
      <a className="brand" href="#/feeds">
        <img src="/logo.svg" alt="" width="26" height="26" />
        <span>Attestream</span>
      </a>
      <nav aria-label="Pages">
        {routes.map(({ path, title, Icon }) => (
          <a key={path} href={`#/${path}`} aria-current={path === route.path ? 'page' : undefined}>
            <Icon size={17} aria-hidden /> {title}
          </a>
        ))}
      </nav>
      <header>
        <span className="connection" data-state={connection} role="status">
          {connection === 'connected' ? 'Live' : connection === 'connecting' ? 'Connecting' : 'Offline'}
        </span>
        <AccountBar />
        <ThemeToggle />
      </header>
      <main ref={main} tabIndex={-1}>
        {connection !== 'connected' && connection !== 'connecting' && (
          <p className="notice" data-tone="warning" role="alert">
            The connection was lost, so this may be out of date. Reconnecting…
          </p>
        )}
        <div className="page-heading">
          <h1>{route.title}</h1>
          <p>{route.lead}</p>
        </div>
        <route.Page />
      </main>
    </div>
  )
}
