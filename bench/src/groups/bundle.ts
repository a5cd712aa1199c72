import { gzipSync } from 'node:zlib'
import { build } from 'esbuild'
import type { Figures } from '../group.ts'

/** Bundles a module for browsers, minified, as an app would. A Node built-in anywhere in it fails the build. */
export async function bundleForBrowser(source: string): Promise<Uint8Array> {
  const { outputFiles } = await build({
    stdin: { contents: source, resolveDir: import.meta.dirname },
    bundle: true,
    minify: true,
    format: 'esm',
    platform: 'browser',
    target: 'es2022',
    conditions: ['attestream-source'],
    write: false,
  })
  return Buffer.concat(outputFiles.map((file) => file.contents))
}

const bundles = {
  verifierGzipBytes: {
    source: `export { lastRecordQuery, parseAttestationUnverified, verifyAttestation } from '@attestream/attestation-verifier'`,
    targetBytes: 20_000,
  },
  trufClientGzipBytes: { source: `export * from '@attestream/sdk/truf'`, targetBytes: 40_000 },
}

export async function run(): Promise<Figures> {
  const figures: Figures = {}
  const table: Record<string, object> = {}
  for (const [key, { source, targetBytes }] of Object.entries(bundles)) {
    const code = await bundleForBrowser(source)
    figures[key] = gzipSync(code).length
    table[key] = { minifiedBytes: code.length, gzipBytes: figures[key], targetBytes }
  }
  console.table(table)
  return figures
}
