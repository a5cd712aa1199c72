import { startDevnet } from '@attestream/devnet'
import { getBytes } from 'ethers'
import { expect, test } from 'vitest'
import { loadRecording, recordedAccount, recordedNode, replayStep } from '../support/replay.ts'
import { connect } from './wire.ts'

test('order-book.jsonl replays to the last digit', async () => {
  await using devnet = await startDevnet({ evm: false, somnia: false, truf: recordedNode })
  const { truf } = devnet
  const steps = loadRecording('order-book')
  expect(steps.length).toBeGreaterThan(300)
  for (const [index, step] of steps.entries()) {
    if (step.attest) {
      // The recorded node was handed this outcome. The devnet has to work it out, for a bystander.
      const { provider, stream, action, args } = step.attest
      const request = [provider, stream, action, getBytes(args), false, null]
      await connect(truf, recordedAccount(1)).send('request_attestation', request)
      await truf.mine({ timeMs: steps[index - 1].timeMs })
    } else {
      expect.soft(await replayStep(truf, step), `line ${index + 1}: ${step.note}`).toEqual(step.reply)
    }
  }
})
