import { expect, test } from 'vitest'

test('exports', async () => {
  expect(Object.keys(await import('@attestream/bridge-claimer')).sort()).toMatchSnapshot('.')
  expect(Object.keys(await import('@attestream/bridge-claimer/daemon')).sort()).toMatchSnapshot('/daemon')
})
