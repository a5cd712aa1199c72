import { expect, test } from 'vitest'

test('exports', async () => {
  expect(Object.keys(await import('@attestream/daemon-kit/store')).sort()).toMatchSnapshot('/store')
  expect(Object.keys(await import('@attestream/daemon-kit/outbox')).sort()).toMatchSnapshot('/outbox')
  expect(Object.keys(await import('@attestream/daemon-kit/service')).sort()).toMatchSnapshot('/service')
})
