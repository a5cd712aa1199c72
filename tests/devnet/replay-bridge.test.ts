import { startDevnet } from '@attestream/devnet'
import { expect, test } from 'vitest'
import { type Json, loadRecording, recordedNode, replayStep } from '../support/replay.ts'
import { connectEscrow } from './escrow.ts'
import { connect } from './wire.ts'

/** The token's address, the EVM chain's hashes and heights, and whatever follows from an epoch's closing block. */
const ofOneRun = /^(erc20|external_\w+|created_at|(param_)?(block_hash|root|proofs|signatures))$/

function withoutRunValues(reply: Json) {
  const copy = structuredClone(reply)
  const { column_names: names, values } = copy.result?.query_result ?? {}
  for (const row of values ?? []) {
    for (const [at, name] of names.entries()) {
      if (ofOneRun.test(name) && row[at] !== null)
        row[at] = Array.isArray(row[at]) ? 'a list' : typeof row[at]
    }
  }
  // Within one block the node leaves the order of history to PostgreSQL, and the recording shows both.
  const at = names?.indexOf('block_height') ?? -1
  if (at >= 0) values.sort((left: Json, right: Json) => (left[at] === right[at] ? left[1] - right[1] : 0))
  return copy
}

test('bridge.jsonl replays, with real deposits and claims', async () => {
  await using devnet = await startDevnet({ somnia: false, truf: recordedNode })
  const { truf, evm, contracts, accounts } = devnet
  const reader = connect(truf, accounts[0])
  // The recorded history shows the blocks in which TN credited the first two; the third came after them.
  const credited = [112, 113, 114].map((height) => ({
    height,
    timeMs: (1_797_832_585 + height - 112) * 1000,
  }))

  for (const [index, step] of loadRecording('bridge').entries()) {
    const label = `line ${index + 1}: ${step.note}`
    if (step.evm === 'deposit') {
      const bridge = contracts.bridges[step.bridge as 'eth_truf']
      await connectEscrow(evm, step.from).deposit(bridge, BigInt(step.amount), step.recipient)
      await truf.mine(credited.shift())
    } else if (step.evm === 'withdraw') {
      const [id] = Object.entries(contracts.bridges).find(([, { bridge }]) => bridge === step.contract)!
      const [proof] = await reader.read(`${id}_get_withdrawal_proof`, step.recipient)
      const { status } = await connectEscrow(evm, accounts[0].address).claim(proof)
      expect({ status, amount: proof.amount }, label).toEqual({ status: step.status, amount: step.amount })
      await truf.mine()
    } else if (step.wait) {
      truf.increaseTime(600)
      await truf.mine({ blocks: 2 })
    } else {
      expect.soft(withoutRunValues(await replayStep(truf, step)), label).toEqual(withoutRunValues(step.reply))
    }
  }
})
