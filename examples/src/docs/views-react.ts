import type { LiveClient } from '@attestream/sdk/views'
import { useView } from '@attestream/sdk/views/react'
import type stack from './views-stack.ts'

export function LastMessage({
  live,
  room,
}: {
  live?: LiveClient<typeof stack.entities>
  room: string
}): string {
  const { data, status, error } = useView(live?.views.Message.latest, { filters: { room }, take: 1 })
  if (status === 'loading') return 'Loading…'
  if (status === 'error') return error.message
  return data[0]?.text ?? 'No messages yet'
}
