// Gathers the built packages into the root package, so that one install from git gives all of them:
// `@attestream/sdk/truf` becomes `attestream/sdk/truf`.
import { cpSync, mkdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { dirname, join, posix } from 'node:path'
import { listPackages, root } from './packages.ts'

const dist = join(root, 'dist')

function write(path: string, text: string, mode?: number): void {
  mkdirSync(dirname(join(dist, path)), { recursive: true })
  writeFileSync(join(dist, path), text, { mode })
}

rmSync(dist, { recursive: true, force: true })

for (const { name, folder, manifest } of listPackages()) {
  // In a node_modules of their own, the packages find each other by name, unchanged.
  const copy = join(dist, 'node_modules', manifest.name)
  for (const entry of manifest.files) cpSync(join(folder, entry), join(copy, entry), { recursive: true })
  const { dependencies, devDependencies, peerDependencies, scripts, ...kept } = manifest as Record<
    string,
    unknown
  >
  writeFileSync(join(copy, 'package.json'), JSON.stringify(kept, null, 2))

  for (const [subpath, target] of Object.entries(manifest.exports)) {
    if (typeof target === 'string') continue
    const specifier = posix.join(manifest.name, subpath)
    const hasDefault = /^export default /m.test(readFileSync(join(folder, target.default), 'utf8'))
    const text = `export * from '${specifier}'\n${hasDefault ? `export { default } from '${specifier}'\n` : ''}`
    for (const extension of ['.js', '.d.ts']) write(posix.join(name, subpath) + extension, text)
  }
}

cpSync(join(root, 'packages/contracts/contracts'), join(dist, 'contracts'), { recursive: true })
write('bin.js', "#!/usr/bin/env node\nimport './node_modules/@attestream/cli/dist/bin.js'\n", 0o755)
