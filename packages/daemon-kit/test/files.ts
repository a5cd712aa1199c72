import { mkdtempSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { afterAll } from 'vitest'

export const folder = mkdtempSync(join(tmpdir(), 'attestream-kit-'))
afterAll(() => rmSync(folder, { recursive: true }))

export function save(name: string, content: string | Uint8Array) {
  writeFileSync(join(folder, name), content)
  return join(folder, name)
}
