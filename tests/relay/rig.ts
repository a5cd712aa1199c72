import { lastRecordQuery } from '@attestream/attestation-verifier'
import { formatDecimal } from '@attestream/attestation-verifier/codec'
import {
  getFeedId,
  getRegisterFeedArgs,
  trufFeedsAbi,
  trufFeedsBytecode,
  verifiedPublisherAbi,
} from '@attestream/contracts'
import { mockAggregatorAbi, mockAggregatorBytecode } from '@attestream/contracts/testing'
import { type DevnetOptions, startDevnet } from '@attestream/devnet'
import { createStreamsClient } from '@attestream/sdk/streams'
import { createClient } from '@attestream/sdk/truf'
import { createWalletClient, custom, getAddress, keccak256, parseEther, publicActions, toHex } from 'viem'
import { privateKeyToAccount } from 'viem/accounts'

export const nowSeconds = () => Math.floor(Date.now() / 1000)

/** A devnet, with what a relay's tests do to it and read from it. */
export async function startRig(options: Pick<DevnetOptions, 'truf'> = {}) {
  const devnet = await startDevnet({ truf: { blockTimeMs: 5, ...options.truf } })
  const owner = devnet.accounts[0].address
  const provider = devnet.accounts[1].address
  const connect = (chain) =>
    createWalletClient({
      account: owner,
      chain: chain.chain,
      transport: custom(chain, { retryCount: 0 }),
      cacheTime: 0,
    }).extend(publicActions)
  const clients = { evm: connect(devnet.evm), somnia: connect(devnet.somnia) }
  const streams = createStreamsClient({ client: clients.somnia })
  const reader = createClient({ network: { endpoint: devnet.truf.url } })
  const { trufFeeds } = devnet.contracts
  const { verifiedPublisher } = devnet.contracts.somnia
  let serial = 0

  const deploy = async (parameters) => {
    const hash = await clients.evm.deployContract(parameters)
    return getAddress((await clients.evm.getTransactionReceipt({ hash })).contractAddress!)
  }
  const callFeeds = (address, functionName, ...args) =>
    clients.evm.writeContract({ address, abi: trufFeedsAbi, functionName, args })

  /** A TN stream. Its records are `[time, value]` pairs. */
  async function createStream({ on = ['evm', 'streams'], id = `st${`${++serial}`.padStart(30, '0')}` } = {}) {
    const query = lastRecordQuery({ provider, stream: id })
    const feedId = getFeedId(query)
    const stream = {
      id,
      feedId,
      source: { type: 'truf', provider, stream: id },
      seed: (...records) =>
        devnet.truf.seedRecords({
          provider,
          stream: id,
          records: records.map(([time, value]) => ({ time, value })),
        }),
      register(where = trufFeeds) {
        const args = getRegisterFeedArgs(query)
        if (where !== 'streams')
          return callFeeds(where === 'evm' ? trufFeeds : where, 'registerFeed', ...args)
        const contract = { address: verifiedPublisher, abi: verifiedPublisherAbi }
        return clients.somnia.writeContract({ ...contract, functionName: 'registerFeed', args: [args[0]] })
      },
      async onEvm(address = trufFeeds) {
        const filter = {
          address,
          abi: trufFeedsAbi,
          eventName: 'FeedUpdated',
          args: { feedId },
          fromBlock: 0n,
        }
        const logs = await clients.evm.getContractEvents(filter)
        return logs.map(({ args }) => [Number(args.time), formatDecimal(args.value, 18)])
      },
      async onStreams() {
        const feed = await streams.getVerifiedFeed({ publisher: verifiedPublisher, feedId })
        return (await Array.fromAsync(feed.between())).map(({ time, value }) => [time, value])
      },
    }
    for (const where of on) await stream.register(where)
    return stream
  }

  /** A Chainlink proxy on the EVM chain, with eight decimals. */
  async function createAggregator() {
    const contract = { abi: mockAggregatorAbi, bytecode: mockAggregatorBytecode }
    const address = await deploy({ ...contract, args: [8, 'ETH / USD'] })
    const call = (functionName, ...args) =>
      clients.evm.writeContract({ ...contract, address, functionName, args })
    const key = { sourceChainId: devnet.evm.chainId, aggregator: address }
    return {
      address,
      key,
      source: { type: 'chainlink', chain: 'evm', address },
      async push(...rounds) {
        for (const [time, answer] of rounds) await call('pushRound', BigInt(answer), BigInt(time))
      },
      startPhase: () => call('startPhase'),
      onStreams: async (publisher) =>
        Array.fromAsync((await streams.getChainlinkFeed({ ...key, publisher })).between()),
    }
  }

  /** A new account, so that no test pays from another's. */
  async function createOperator({ truf = 1_000_000, gas = '100' } = {}) {
    const privateKey = keccak256(toHex(`operator ${++serial}`))
    const account = privateKeyToAccount(privateKey)
    const { address } = account
    const operator = {
      account,
      address,
      privateKey,
      fund: (amount) => devnet.truf.fund({ address, amount: parseEther(`${amount}`) }),
      async setGas(ether) {
        const params = [address, toHex(parseEther(ether))]
        for (const chain of [devnet.evm, devnet.somnia])
          await chain.request({ method: 'hardhat_setBalance', params })
      },
      /** How many attestations TN has charged it for. */
      paid: async () =>
        (await reader.loadAttestationAction().listAttestations({ requester: address })).length,
    }
    if (truf > 0) await operator.fund(truf)
    await operator.setGas(gas)
    return operator
  }

  /** A config for `feeds`. A feed given as a stream or an aggregator goes to every target that can take it. */
  function configure(feeds, { truf, chains, targets, ...rest } = {}) {
    const chain = (name) => ({
      chainId: devnet[name].chainId,
      rpcUrls: [devnet[name].url],
      pollSeconds: 0.05,
      ...chains?.[name],
    })
    const toFeed = ({ source, targets, trigger }) => ({
      source,
      targets: targets ?? (source.type === 'truf' ? ['evm', 'streams'] : ['streams']),
      trigger,
    })
    return {
      version: 1,
      database: ':memory:',
      pollSeconds: 0.05,
      drainSeconds: 1,
      truf: { endpoint: devnet.truf.url, signer: devnet.truf.signer, dailyBudgetTruf: '100000', ...truf },
      chains: { evm: chain('evm'), somnia: chain('somnia') },
      targets: {
        evm: { type: 'feeds', chain: 'evm', address: trufFeeds },
        streams: { type: 'streams', chain: 'somnia', verifiedPublisher },
        ...targets,
      },
      feeds: Object.fromEntries(Object.entries(feeds).map(([name, feed]) => [name, toFeed(feed)])),
      ...rest,
    }
  }

  return {
    devnet,
    clients,
    streams,
    provider,
    deploy,
    callFeeds,
    createStream,
    createAggregator,
    createOperator,
    configure,
    deployFeeds: (...signers) =>
      deploy({ abi: trufFeedsAbi, bytecode: trufFeedsBytecode, args: [owner, signers] }),
    stop: () => devnet.stop(),
  }
}
