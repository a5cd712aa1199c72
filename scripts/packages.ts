import { readdirSync, readFileSync } from 'node:fs'
import { join } from 'node:path'

export type Manifest = {
  name: string
  version: string
  files: string[]
  exports: Record<string, string | { default: string }>
}

export type WorkspacePackage = { name: string; folder: string; manifest: Manifest }

export const root: string = join(import.meta.dirname, '..')

/** The packages that are published, with `name` being the folder's. */
export function listPackages(): WorkspacePackage[] {
  return readdirSync(join(root, 'packages')).map((name) => {
    const folder = join(root, 'packages', name)
    return { name, folder, manifest: JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8')) }
  })
}
