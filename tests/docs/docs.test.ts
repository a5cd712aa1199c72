import { execFileSync } from 'node:child_process'
import { existsSync } from 'node:fs'
import { dirname, join } from 'node:path'
import { expect, test } from 'vitest'
import { listFiles, readText, root } from '../support/repository.ts'

const pages = listFiles('*.md')
const unindent = (text) => text.replace(/^[ \t]+/gm, '').trim()
const anchorsOf = (page) =>
  [...readText(page).matchAll(/^#+ (.+)$/gm)].map(([, title]) =>
    title
      .toLowerCase()
      .replace(/[^\w\- ]/g, '')
      .replaceAll(' ', '-'),
  )

test.for(pages)('%s quotes only code that is compiled', (page) => {
  const blocks = readText(page).matchAll(
    /(?:<!-- source: (\S+) -->\n)?^```(?:tsx?|js|typescript|solidity)\n(.*?)^```/gms,
  )
  const strays = [...blocks].filter(
    ([, source, code]) => !source || !unindent(readText(source)).includes(unindent(code)),
  )
  expect(strays.map(([block]) => block)).toEqual([])
})

test.for(pages)('%s links only to what exists', (page) => {
  const broken = [...readText(page).matchAll(/\]\((?!https?:)([^)#]*)(?:#([^)]+))?\)/g)].filter(
    ([, path, anchor]) => {
      const target = path ? join(dirname(page), path) : page
      return !existsSync(join(root, target)) || (anchor && !anchorsOf(target).includes(anchor))
    },
  )
  expect(broken.map(([link]) => link)).toEqual([])
})

test("the verifier's example prints the value that it signed", () => {
  const args = ['--conditions=attestream-source', 'examples/src/docs/verify-in-tests.ts']
  expect(execFileSync(process.execPath, args, { cwd: root, encoding: 'utf8' })).toBe('301.125\n')
})
