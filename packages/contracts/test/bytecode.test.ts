import { readdirSync } from 'node:fs'
import { type Hex, hexToBytes } from 'viem'
import { expect, test } from 'vitest'

const laterThanParis = {
  30: 'CLZ',
  73: 'BLOBHASH',
  74: 'BLOBBASEFEE',
  92: 'TLOAD',
  93: 'TSTORE',
  94: 'MCOPY',
  95: 'PUSH0',
}
const [push1, push32, invalid] = [0x60, 0x7f, 0xfe]

/** Solc lays out the constructor, INVALID, the runtime code, INVALID, and then data. */
function findLateOpcodes(bytecode: Hex) {
  const bytes = hexToBytes(bytecode)
  const found: string[] = []
  for (let at = 0, sections = 2; sections > 0; at++) {
    const opcode = bytes[at]
    if (opcode === undefined) throw new Error('The code does not have two sections.')
    if (opcode === invalid) sections--
    if (opcode >= push1 && opcode <= push32) at += opcode - push1 + 1
    if (opcode in laterThanParis) found.push(laterThanParis[opcode])
  }
  return found
}

test('the scan sees opcodes in both sections, and not in pushed values or data', () => {
  expect(findLateOpcodes('0x5f605efe615c5d5efe5c')).toEqual(['PUSH0', 'MCOPY'])
})

test.each(readdirSync(new URL('../src/generated', import.meta.url)))(
  '%s uses no opcode that Somnia is not known to run',
  async (file) => {
    const exported = await import(new URL(`../src/generated/${file}`, import.meta.url).href)
    const name = file.replace(/^./, (letter) => letter.toLowerCase()).replace('.ts', 'Bytecode')
    expect(findLateOpcodes(exported[name])).toEqual([])
  },
)
