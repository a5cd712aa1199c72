import { keccak_256 } from '@noble/hashes/sha3'

/** An epoch's rewards in OpenZeppelin's standard tree. */
export type RewardTree = { root: Uint8Array; total: bigint; proofOf(recipient: string): Uint8Array[] }

const WORD = 32

function word(hexDigits: string): string {
  return hexDigits.padStart(2 * WORD, '0')
}

/** Builds the tree once, so that each proof costs only its own length. `rewards` is not empty. */
export function buildRewardTree(
  rewards: Map<string, { amount: bigint }>,
  escrow: string,
  blockHash: Uint8Array,
): RewardTree {
  const suffix = word(escrow.slice(2)) + Buffer.from(blockHash).toString('hex')
  const leaves = [...rewards].map(([recipient, { amount }]) => {
    const encoded = Buffer.from(word(recipient.slice(2)) + word(amount.toString(16)) + suffix, 'hex')
    return { recipient, hash: keccak_256(keccak_256(encoded)) }
  })
  leaves.sort((left, right) => Buffer.compare(left.hash, right.hash))

  const nodeCount = 2 * leaves.length - 1
  const nodes = new Uint8Array(nodeCount * WORD)
  const node = (index: number): Uint8Array => nodes.subarray(index * WORD, (index + 1) * WORD)
  const positions = new Map<string, number>()
  for (const [rank, { recipient, hash }] of leaves.entries()) {
    positions.set(recipient, nodeCount - 1 - rank)
    node(nodeCount - 1 - rank).set(hash)
  }
  for (let index = leaves.length - 2; index >= 0; index--) {
    node(index).set(
      keccak_256(Buffer.concat([node(2 * index + 1), node(2 * index + 2)].sort(Buffer.compare))),
    )
  }

  return {
    root: node(0),
    total: [...rewards.values()].reduce((sum, { amount }) => sum + amount, 0n),
    proofOf(recipient) {
      const proof: Uint8Array[] = []
      for (let index = positions.get(recipient) ?? 0; index > 0; index = (index - 1) >> 1) {
        proof.push(node(index % 2 === 1 ? index + 1 : index - 1))
      }
      return proof
    },
  }
}
