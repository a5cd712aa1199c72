import * as main from '@attestream/contracts'
import * as ignition from '@attestream/contracts/ignition'
import * as testing from '@attestream/contracts/testing'
import { expect, test } from 'vitest'

test.each(Object.entries({ main, ignition, testing }))('%s exports what it promises', (_, entryPoint) => {
  expect(Object.keys(entryPoint).sort()).toMatchSnapshot()
})
