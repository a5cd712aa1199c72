import { type Relay, type RelayConfig, startRelay } from '@attestream/relay'
import type { StreamsClient } from '@attestream/sdk/streams'
import type { Address, LocalAccount } from 'viem'

export async function relayAndPrint(config: RelayConfig, account: LocalAccount): Promise<Relay> {
  const relay = await startRelay({
    config,
    account,
    onEvent(event) {
      if (event.type !== 'delivered') return
      const { feed, target, record, attestation, transaction, row } = event
      console.log(feed, target, record.value, attestation?.signer, transaction.gasUsed, row?.index)
    },
  })
  return relay
}

export async function printHistory(
  streams: StreamsClient,
  publisher: Address,
  aggregator: Address,
  time: number,
): Promise<void> {
  const feed = await streams.getChainlinkFeed({ publisher, sourceChainId: 31337, aggregator })
  console.log((await feed.at({ time }))?.value)
  for await (const round of feed.between({ from: time })) console.log(round.roundId, round.value)
}
