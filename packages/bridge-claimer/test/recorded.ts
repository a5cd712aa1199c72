import { readFileSync } from 'node:fs'

const read = (name: string) =>
  readFileSync(new URL(`../../../tests/fixtures/recordings/${name}`, import.meta.url), 'utf8')

/** The proofs that a real Kwil node signed, and their signer. */
export const recorded: { signer: string; proofs: Record<string, unknown>[] } = JSON.parse(
  read('withdrawal-proofs.json'),
)

/** That node's JSON-RPC replies to the steps with this note. */
export function repliesTo(note: string): object[] {
  const steps = read('bridge.jsonl')
    .trim()
    .split('\n')
    .map((line) => JSON.parse(line))
  return steps.filter((step) => step.note === note).map((step) => step.reply)
}
