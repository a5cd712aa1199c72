import type { DevAccount, Devnet, EvmChain } from '@attestream/devnet'
import { createStreamsClient, type StreamsClient } from '@attestream/sdk/streams'
import { createClient, type TrufClient } from '@attestream/sdk/truf'
import {
  type Account,
  type Address,
  type Chain,
  createWalletClient,
  custom,
  type Transport,
  type WalletClient,
} from 'viem'

export type Wallet = WalletClient<Transport, Chain, Account>

/** One of the devnet's accounts, on all three networks. */
export type Actor = {
  address: Address
  truf: TrufClient
  evm: Wallet
  somnia: Wallet
  streams: StreamsClient
}

export function createActor(devnet: Devnet, { address, privateKey }: DevAccount): Actor {
  // The chains hold these accounts' keys and mine at once, so a write is done when it returns.
  const walletOn = (chain: EvmChain): Wallet =>
    createWalletClient({ account: address, chain: chain.chain, transport: custom(chain) })
  const somnia = walletOn(devnet.somnia)
  return {
    address,
    truf: createClient({ privateKey, network: { endpoint: devnet.truf.url, chainId: devnet.truf.chainId } }),
    evm: walletOn(devnet.evm),
    somnia,
    streams: createStreamsClient({ client: somnia, wallet: somnia }),
  }
}

export function nowSeconds(): number {
  return Math.floor(Date.now() / 1000)
}

/** Returns a function that gives the ten-second marks passed since its last call: at most five minutes' worth. */
export function createTicker(): () => number[] {
  let lastTime = 0
  return () => {
    const newest = nowSeconds() - (nowSeconds() % 10)
    const times = Array.from({ length: 30 }, (_, index) => newest - 10 * (29 - index)).filter(
      (time) => time > lastTime,
    )
    lastTime = newest
    return times
  }
}

/** A made-up series: each call takes a random step, and drifts back towards `mean`. */
export function createWalk(mean: number, step: number): () => number {
  let value = mean
  let trend = 0
  return () => {
    trend = 0.6 * trend + (Math.random() - 0.5) * step
    value += trend + (mean - value) * 0.03
    return value
  }
}
