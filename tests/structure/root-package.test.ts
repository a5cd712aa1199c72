import { expect, test } from 'vitest'
import { listFiles, readText } from '../support/repository.ts'

test('the root package, which an install from git gets, depends on all that the packages need', () => {
  const workspace = readText('pnpm-workspace.yaml')
  const fromCatalog = (name) =>
    new RegExp(`^  "?${name}"?: (\\S+)$`, 'm').exec(workspace.split('catalog:')[1])?.[1]
  const needed = listFiles(':(glob)packages/*/package.json').flatMap((path) => {
    const { dependencies, peerDependencies, peerDependenciesMeta = {} } = JSON.parse(readText(path))
    return Object.entries({ ...dependencies, ...peerDependencies })
      .filter(([name]) => !name.startsWith('@attestream/') && !peerDependenciesMeta[name]?.optional)
      .map(([name, range]) => [name, range === 'catalog:' ? fromCatalog(name) : range])
  })
  expect(JSON.parse(readText('package.json')).dependencies).toEqual(Object.fromEntries(needed))
})
