/** Calls the demo's own server. */
export async function callServer<Reply>(path: string, method: 'GET' | 'POST'): Promise<Reply> {
  const response = await fetch(path, { method, signal: AbortSignal.timeout(30_000) })
  const body = await response.json()
  if (!response.ok) throw new Error(body.message)
  return body
}
