import { readFileSync } from 'node:fs'
import { createRequire } from 'node:module'
import solc from 'solc'
import type { Abi, Hex } from 'viem'

const { resolve } = createRequire(import.meta.url)

/**
 * Compiles a contract of `@chainlink/contracts`, which ships no bytecode. Its version is pinned to one that has the proxy
 * and no dependencies. The pragma is raised, so that the project's one compiler serves.
 */
function compile(folder: string, name: string): { abi: Abi; bytecode: Hex } {
  const read = (path: string) =>
    readFileSync(resolve(`@chainlink/contracts/${path}`), 'utf8').replace(
      'solidity ^0.7.0',
      'solidity ^0.8.0',
    )
  const path = `src/v0.7/${folder}/${name}.sol`
  const input = {
    language: 'Solidity',
    sources: { [path]: { content: read(path) } },
    settings: {
      evmVersion: 'paris',
      outputSelection: { [path]: { [name]: ['abi', 'evm.bytecode.object'] } },
    },
  }
  const { contracts, errors } = JSON.parse(
    solc.compile(JSON.stringify(input), { import: (imported: string) => ({ contents: read(imported) }) }),
  )
  if (!contracts) throw new Error(`${path} does not compile: ${JSON.stringify(errors)}`)
  const { abi, evm } = contracts[path][name]
  return { abi, bytecode: `0x${evm.bytecode.object}` }
}

export const mockV3Aggregator = compile('tests', 'MockV3Aggregator')
export const aggregatorProxy = compile('dev', 'AggregatorProxy')
