const address = (digit: number) => `0x${`${digit}`.repeat(40)}`

/** A valid config, which is only ever parsed. */
export const config = {
  version: 1,
  truf: { endpoint: 'http://127.0.0.1:8484', signer: address(1), dailyBudgetTruf: '400' },
  chains: {
    evm: { chainId: 31337, rpcUrls: ['http://127.0.0.1:8545'] },
    somnia: { chainId: 50312, rpcUrls: ['http://127.0.0.1:8546'] },
  },
  targets: {
    feeds: { type: 'feeds', chain: 'evm', address: address(2) },
    streams: { type: 'streams', chain: 'somnia', verifiedPublisher: address(3) },
  },
  feeds: {
    cpi: {
      source: { type: 'truf', provider: address(4), stream: `st${'a'.repeat(30)}` },
      targets: ['feeds', 'streams'],
      trigger: { deviationPercent: '0.5', heartbeatSeconds: 3600 },
    },
    eth: {
      source: { type: 'chainlink', chain: 'evm', address: address(5), fromRound: '18446744073709551617' },
      targets: ['streams'],
    },
  },
}
