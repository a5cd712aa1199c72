import { QueryClient, QueryClientProvider } from '@tanstack/react-query'
import { StrictMode } from 'react'
import { createRoot } from 'react-dom/client'
import { App } from './app.tsx'
import { DemoProvider } from './lib/demo.tsx'
import '@fontsource-variable/inter/index.css'
import './styles/base.css'
import './styles/shell.css'
import './styles/components.css'
import './styles/pages.css'

// The networks are usually on this machine, where being offline does not matter.
const queryClient = new QueryClient({
  defaultOptions: { queries: { networkMode: 'always', retry: 1 }, mutations: { networkMode: 'always' } },
})

createRoot(document.getElementById('root') as HTMLElement).render(
  <StrictMode>
    <QueryClientProvider client={queryClient}>
      <DemoProvider>
        <App />
      </DemoProvider>
    </QueryClientProvider>
  </StrictMode>,
)
