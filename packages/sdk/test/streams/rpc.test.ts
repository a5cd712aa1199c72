import { createClient, custom, zeroAddress } from 'viem'
import { expect, test } from 'vitest'
import { getLogs } from '../../src/streams/rpc.ts'

/** Reads blocks 1 to 4 from a node that refuses more than two with `message`, and lists the ranges asked for. */
async function readRefusedWith(message: string) {
  const asked: string[] = []
  const request = async ({ params }: { params: [{ fromBlock: string; toBlock: string }] }) => {
    const [from, to] = [Number(params[0].fromBlock), Number(params[0].toBlock)]
    asked.push(`${from}-${to}`)
    return to - from < 2 ? [] : Promise.reject({ code: -32602, message })
  }
  const client = createClient({ transport: custom({ request }, { retryCount: 0 }) })
  const outcome = await getLogs(client, { address: zeroAddress }, [1n, 4n], {}).catch((error) => error.code)
  return [outcome, ...asked]
}

test.each([
  'block range exceeds 1000',
  'Log response size exceeded. You can make eth_getLogs requests with up to a 2K block range',
  'Under the Free tier plan, you can make eth_getLogs requests with up to a 10 block range.',
  'query returned more than 10000 results',
  'response size should not greater than 2097152 bytes',
  'Maximum allowed number of requested blocks is 1000',
  'please limit the query to at most 1000 blocks',
  'query must be smaller than size 1024',
])('logs are read in halves after: %s', async (message) => {
  expect(await readRefusedWith(message)).toEqual([[], '1-4', '1-2', '3-4'])
})

test.each([
  'Too many requests',
  'daily request count exceeded, request rate limited',
  'Your app has exceeded its compute units per second capacity.',
])('a rate limit is not met with more requests: %s', async (message) => {
  expect(await readRefusedWith(message)).toEqual(['STREAMS_RPC', '1-4'])
})
