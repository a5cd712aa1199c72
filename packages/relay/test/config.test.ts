import { parseConfig } from '@attestream/daemon-kit/service'
import * as relay from '@attestream/relay'
import { expect, test } from 'vitest'
import { config } from './support.ts'

const { cpi, eth } = config.feeds
const parse = (changes) => parseConfig({ ...config, ...changes }, relay.relayConfigSchema)

test('exports', () => {
  expect(Object.keys(relay).sort()).toEqual(['relayConfigSchema', 'relayOnce', 'startRelay'])
})

test('fills in defaults, and takes its own output', () => {
  const parsed = parse({})
  expect(parsed).toMatchObject({
    key: { env: 'RELAY_PRIVATE_KEY' },
    feeds: { cpi: { source: { maxCatchUp: 100, corrections: true } }, eth: { trigger: 'every-record' } },
  })
  expect(parse(parsed)).toEqual(parsed)
})

test.for([
  ['feeds.again.source: The same as feeds.cpi.source', { feeds: { cpi, again: cpi } }],
  ['feeds.again.source: The same as feeds.eth.source', { feeds: { eth, again: eth } }],
  ['feeds.cpi.targets[1]: The same as', { feeds: { cpi: { ...cpi, targets: ['feeds', 'feeds'] } } }],
  [
    'targets.again: The same as targets.feeds',
    { targets: { ...config.targets, again: config.targets.feeds } },
  ],
  ['chains.again.chainId: The same as', { chains: { ...config.chains, again: config.chains.evm } }],
  [
    'feeds.cpi.targets[0]: Expected one of feeds, streams',
    { feeds: { cpi: { ...cpi, targets: ['constructor'] } } },
  ],
  [
    'feeds.eth.source.chain: Expected one of',
    { feeds: { eth: { ...eth, source: { ...eth.source, chain: 'x' } } } },
  ],
  [
    'feeds.eth.targets[0]: TrufFeeds takes only attestations',
    { feeds: { eth: { ...eth, targets: ['feeds'] } } },
  ],
  [
    'needs targets.streams.verifiedPublisher',
    { targets: { ...config.targets, streams: { type: 'streams', chain: 'somnia' } } },
  ],
  ['feeds.cpi.source: A TRUF source needs', { truf: undefined }],
  ['truf.dailyBudgetTruf: Expected a decimal', { truf: { ...config.truf, dailyBudgetTruf: undefined } }],
  [
    'truf.dailyBudgetTruf: Expected a decimal with a point',
    { truf: { ...config.truf, dailyBudgetTruf: '4,000' } },
  ],
  [
    'feeds.cpi.trigger: Expected "every-record"',
    { feeds: { cpi: { ...cpi, trigger: { deviationPercent: '1' } } } },
  ],
  [
    'fromRound: Expected a round id in quotes',
    { feeds: { eth: { ...eth, source: { ...eth.source, fromRound: 2 ** 64 } } } },
  ],
  [
    'feeds.eth.source.fromRound: A deviation sends only the newest round',
    { feeds: { eth: { ...eth, trigger: cpi.trigger } } },
  ],
  ['Expected a name of up to 64', { feeds: { 'two words': cpi } }],
  ['feeds: Expected at least one entry', { feeds: {} }],
  [
    'feeds: Expected 5000 entries or fewer',
    { feeds: Object.fromEntries(Array.from({ length: 5_001 }, (_, n) => [n, cpi])) },
  ],
])('refuses with "%s"', ([message, changes]) => {
  expect(() => parse(changes)).toThrow(message)
})
