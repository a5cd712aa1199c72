import { createClient, type TrufClient } from '@attestream/sdk/truf'
import { connect, type LiveClient } from '@attestream/sdk/views'
import { type UseMutationResult, useMutation, useQuery } from '@tanstack/react-query'
import { createContext, type ReactNode, use, useEffect, useState } from 'react'
import { type Clients, createClients } from '../../shared/clients.ts'
import type { PageConfig, Topic } from '../../shared/config.ts'
import { createStack, type DemoStack } from '../../shared/stack.ts'
import { Problem } from '../ui/status.tsx'
import { callServer } from './api.ts'
import { connectInjectedVisitor, createThrowawayVisitor, type Visitor } from './visitor.ts'

/** What every page works with. `truf` only reads; the visitor's own client writes. */
export type Demo = Clients & {
  config: PageConfig
  truf: TrufClient
  live: LiveClient<DemoStack['entities']>
  visitor: Visitor | undefined
  connectWallet: UseMutationResult<Visitor, Error, void>
}

type Session = Omit<Demo, 'connectWallet'>

const DemoContext = createContext<Demo | undefined>(undefined)

async function fund(config: PageConfig, visitor: Visitor): Promise<Visitor> {
  if (config.devnet) await callServer(`/api/faucet/${visitor.address}`, 'POST')
  return visitor
}

async function startSession(): Promise<Session> {
  const config = await callServer<PageConfig>('/config.json', 'GET')
  const visitor = config.devnet && (await fund(config, createThrowawayVisitor(config)))
  const live = await connect(createStack(config), { url: config.viewsUrl })
  return { ...createClients(config), config, truf: createClient({ network: config.truf }), live, visitor }
}

export function DemoProvider({ children }: { children: ReactNode }): ReactNode {
  const { data: session, failureReason } = useQuery({
    queryKey: ['session'],
    queryFn: startSession,
    staleTime: 'static',
    retry: true,
    retryDelay: 2000,
  })
  if (session) return <SessionProvider session={session}>{children}</SessionProvider>
  return (
    <main className="splash">
      <img src="/logo.svg" alt="" width="44" height="44" />
      <p role="status">Connecting…</p>
      <Problem error={failureReason} />
    </main>
  )
}

function SessionProvider({ session, children }: { session: Session; children: ReactNode }): ReactNode {
  const { config, live } = session
  const [visitor, setVisitor] = useState(session.visitor)
  const connectWallet = useMutation({
    async mutationFn(): Promise<Visitor> {
      if (!window.ethereum) throw new Error('No browser wallet was found. Install one, and reload.')
      return fund(config, await connectInjectedVisitor(config, window.ethereum))
    },
    onSuccess: setVisitor,
  })

  useEffect(() => {
    const forget = (): void => setVisitor(session.visitor)
    window.ethereum?.on?.('accountsChanged', forget)
    return () => window.ethereum?.removeListener?.('accountsChanged', forget)
  }, [session])

  // A restarted demo has other ports and empty chains, which only a new session can use.
  useEffect(() => {
    const timer = setInterval(async () => {
      if (live.connectionState === 'connected') return
      const current = await callServer<PageConfig>('/config.json', 'GET').catch(() => config)
      if (current.viewsUrl !== config.viewsUrl) location.reload()
    }, 2000)
    return () => clearInterval(timer)
  }, [config, live])

  return <DemoContext value={{ ...session, visitor, connectWallet }}>{children}</DemoContext>
}

export function useDemo(): Demo {
  return use(DemoContext) as Demo
}

/** Something that the visitor signs, with its pending and failed states. */
export function useAction<Result, Input = void>(
  run: (visitor: Visitor, input: Input) => Promise<Result>,
): UseMutationResult<Result, Error, Input> {
  const { visitor } = useDemo()
  return useMutation({
    mutationFn: (input: Input) =>
      visitor ? run(visitor, input) : Promise.reject(new Error('Connect a wallet first.')),
    onSettled: (_result, _error, _input, _mutated, { client }) =>
      client.invalidateQueries({ queryKey: ['polled'] }),
  })
}

/** Keeps the devnet's simulated data on `topic` moving while this page is in view. */
export function useSimulator(topic: Topic): void {
  const { config } = useDemo()
  useQuery({
    queryKey: ['watching', topic],
    queryFn: () => callServer(`/api/watching/${topic}`, 'POST'),
    refetchInterval: 1000,
    enabled: config.devnet !== undefined,
  })
}
