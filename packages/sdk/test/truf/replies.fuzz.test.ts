import { AttestreamError } from '@attestream/attestation-verifier'
import { decodeMarketData, getMarketHash } from '@attestream/sdk/truf'
import * as fc from 'fast-check'
import { test } from 'vitest'
import { methods } from './recorded-methods.ts'
import { clientOf, type Json, readRecording, wallet } from './support.ts'

const steps = ['streams', 'bridge', 'order-book'].flatMap(readRecording)
const viewsByAction = new Map(
  steps.filter((step) => step.reply?.result?.query_result?.values).map((step) => [step.action, step]),
)

/** A copy with the value that `path` leads to replaced. */
function damage(value: Json, path: number[], replacement: unknown): Json {
  const keys = typeof value === 'object' && value !== null ? Object.keys(value) : []
  const [turn, ...rest] = path
  if (turn === undefined || keys.length === 0) return replacement
  const key = keys[turn % keys.length]!
  return Object.assign(Array.isArray(value) ? [...value] : { ...value }, {
    [key]: damage(value[key], rest, replacement),
  })
}

function allowTyped(error: unknown) {
  if (!(error instanceof AttestreamError)) throw error
}

test('a damaged reply gives a result or a typed error', async () => {
  const views = fc.constantFrom(...viewsByAction.values())
  // The longer prefix leads straight to the rows.
  const paths = fc
    .tuple(fc.constantFrom([], [2, 0, 2]), fc.array(fc.nat(20), { maxLength: 5 }))
    .map((parts) => parts.flat())
  await fc.assert(
    fc.asyncProperty(
      views,
      paths,
      fc.oneof(fc.jsonValue(), fc.constantFrom('1E999', '-', '')),
      async (step, path, junk) => {
        const [, bridge, name] = /^(eth_truf|eth_usdc)?_?(.*)$/.exec(step.action)!
        const client = clientOf(() => damage(step.reply, path, junk) ?? {}, {
          privateKey: undefined,
          signer: wallet,
        })
        await methods[name!]?.(client, ...(bridge ? [bridge] : []), ...(step.args ?? [])).catch(allowTyped)
      },
    ),
  )
})

test('damaged market components give a result or a typed error', () => {
  const components = Buffer.from(
    steps.find(({ action }) => action === 'create_market').calls[0][1].slice(2),
    'hex',
  )
  fc.assert(
    fc.property(
      fc.array(fc.tuple(fc.nat(components.length), fc.nat(255))),
      fc.nat(2 * components.length),
      (edits, length) => {
        const bytes = Uint8Array.from(components)
        for (const [index, byte] of edits) bytes[index] = byte
        for (const read of [decodeMarketData, getMarketHash]) {
          try {
            read(bytes.subarray(0, length))
          } catch (error) {
            allowTyped(error)
          }
        }
      },
    ),
  )
})
