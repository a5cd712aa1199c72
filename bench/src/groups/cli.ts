import { execFile } from 'node:child_process'
import { promisify } from 'node:util'
import { lastRecordQuery } from '@attestream/attestation-verifier'
import { signAttestation, testSigner } from '@attestream/attestation-verifier/testing'
import { commandPath } from '../command.ts'
import type { Figures } from '../group.ts'
import { measureMedian } from '../statistics.ts'

/** From starting the command to its exit, beside a Node that does nothing. */
export async function run(): Promise<Figures> {
  const query = lastRecordQuery({ provider: testSigner.address, stream: 'st03817edba8bdd65f644668d0f3e9ce' })
  const payload = signAttestation({ query, result: { points: [{ time: 1_700_000_000, value: '1.5' }] } })
  const figures = {
    emptyNodeMs: await timeNode('--eval', ''),
    helpMs: await timeNode(commandPath, '--help'),
    verifyMs: await timeNode(commandPath, 'verify', payload, '--signer', testSigner.address),
  }
  console.table({ 'start to exit': { ...figures, targetMs: 300 } })
  return figures
}

function timeNode(...args: string[]): Promise<number> {
  return measureMedian(21, async () => {
    const startMs = performance.now()
    await promisify(execFile)(process.execPath, args)
    return performance.now() - startMs
  })
}
