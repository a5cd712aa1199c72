// Writes each compiled contract's ABI and bytecode to src/generated/<Name>.ts.
import { mkdirSync, readdirSync, renameSync, rmSync, writeFileSync } from 'node:fs'
import { artifacts } from 'hardhat'
import type { Artifact } from 'hardhat/types/artifacts'

const directory = new URL('../src/generated/', import.meta.url)

function render({ contractName, sourceName, abi, bytecode, deployedBytecode }: Artifact): string {
  const name = contractName.replace(/^./, (letter) => letter.toLowerCase())
  const lines = [
    `/** The ABI of \`${contractName}\`. */`,
    `export const ${name}Abi = ${JSON.stringify(abi)} as const`,
    `/** The creation code of \`${contractName}\`. */`,
    `export const ${name}Bytecode: \`0x\${string}\` = '${bytecode}'`,
  ]
  if (sourceName.startsWith('contracts/testing/')) {
    lines.push(
      `/** The runtime code of \`${contractName}\`, with any immutables as zeros. */`,
      `export const ${name}DeployedBytecode: \`0x\${string}\` = '${deployedBytecode}'`,
    )
  }
  return `// Generated from ${sourceName}.\n${lines.join('\n')}\n`
}

mkdirSync(directory, { recursive: true })
const leftOver = new Set(readdirSync(directory))
for (const qualifiedName of await artifacts.getAllFullyQualifiedNames()) {
  const artifact = await artifacts.readArtifact(qualifiedName)
  // Interfaces have no code, and our libraries nothing to call.
  if (artifact.bytecode === '0x' || !artifact.abi.some((item) => item.type === 'function')) continue
  const file = `${artifact.contractName}.ts`
  // A rename, so that a test running meanwhile never reads half a file.
  writeFileSync(new URL(`${file}.tmp`, directory), render(artifact))
  renameSync(new URL(`${file}.tmp`, directory), new URL(file, directory))
  leftOver.delete(file)
}
for (const file of leftOver) rmSync(new URL(file, directory), { force: true })
