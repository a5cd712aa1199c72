import { dirname, join } from 'node:path'
import { expect, test } from 'vitest'
import { listFiles, readText } from '../support/repository.ts'

/** A package may import only from those before it. */
const order = [
  'attestation-verifier',
  'contracts',
  'sdk',
  'daemon-kit',
  'bridge-claimer',
  'relay',
  'view-server',
  'hardhat-plugin',
  'devnet',
  'cli',
]

const manifestOf = (name) => JSON.parse(readText(`packages/${name}/package.json`))
const packageOf = (specifier) => /^(?:@[^/]+\/)?[^/]+/.exec(specifier)![0]

function importsOf(name: string) {
  return listFiles(`packages/${name}/src`, `packages/${name}/contracts`).flatMap((file) =>
    [
      ...readText(file).matchAll(
        /(?:^(?:import|export|\})[^'"\n]*from |\bimport\(|^import |\.url\)\(|(?<!Promise)\.resolve\()['"]([^'"]+)['"]/gm,
      ),
    ].map(([, specifier]) => ({ file, specifier })),
  )
}

test('every package has its place in the order', () => {
  expect(listFiles(':(glob)packages/*/package.json').map((path) => path.split('/')[1])).toEqual(
    order.toSorted(),
  )
})

test.for(order)('%s depends only on packages before it', (name) => {
  const { dependencies, peerDependencies, devDependencies } = manifestOf(name)
  const allowed = order.slice(0, order.indexOf(name)).map((other) => `@attestream/${other}`)
  const declared = Object.keys({ ...dependencies, ...peerDependencies, ...devDependencies })
  expect(declared.filter((other) => other.startsWith('@attestream/') && !allowed.includes(other))).toEqual([])
})

test.for(order)('%s imports only what it declares, and uses all of it', (name) => {
  const { dependencies = {}, peerDependencies } = manifestOf(name)
  const imports = importsOf(name)
  const strays = imports.filter(({ file, specifier }) => {
    if (specifier.startsWith('.'))
      return !join(dirname(file), specifier).startsWith(join('packages', name, '/'))
    return (
      !/^(node:|#)/.test(specifier) && !(packageOf(specifier) in { ...dependencies, ...peerDependencies })
    )
  })
  expect(strays).toEqual([])

  const used = new Set(imports.map(({ specifier }) => packageOf(specifier)))
  expect(
    Object.keys(dependencies).filter((other) => !used.has(other) && !other.startsWith('@types/')),
  ).toEqual([])
})
