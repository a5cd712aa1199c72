import { lastRecordQuery } from '@attestream/attestation-verifier'
import { signAttestation, testSigner } from '@attestream/attestation-verifier/testing'
import {
  dataStreamsAbi,
  getFeedId,
  getRegisterFeedArgs,
  trufFeedsAbi,
  trufFeedsBytecode,
} from '@attestream/contracts'
import { type SomniaChainOptions, startSomniaChain } from '@attestream/devnet'
import { defineSchema, type Schema, toDataId } from '@attestream/sdk/streams'
import { type Address, createTestClient, custom, type Hex, publicActions, walletActions } from 'viem'

/** A local Somnia with a `TrufFeeds`, written to with plain viem. */
export async function startChain(options?: SomniaChainOptions) {
  const somnia = await startSomniaChain(options)
  const rpc = { isDown: false, methods: [] as string[] }
  const connect = (request: typeof somnia.request) =>
    createTestClient({
      mode: 'hardhat',
      chain: somnia.chain,
      transport: custom({ request }, { retryCount: 0 }),
      cacheTime: 0,
    })
      .extend(publicActions)
      .extend(walletActions)
  const admin = connect(somnia.request)
  /** What the sources read through. */
  const client = connect(async (call) => {
    rpc.methods.push(call.method)
    if (rpc.isDown) throw new Error('The node is down')
    return somnia.request(call)
  })
  const [ann, bob, cy] = somnia.accounts.map(({ address }) => address) as [Address, Address, Address]
  const gas = 5_000_000n
  async function mined(sent: Promise<Hex>) {
    const receipt = await admin.getTransactionReceipt({ hash: await sent })
    if (receipt.status !== 'success') throw new Error('The transaction reverted')
    return receipt
  }

  const deployment = admin.deployContract({
    abi: trufFeedsAbi,
    bytecode: trufFeedsBytecode,
    args: [ann, [testSigner.address]],
    account: ann,
  })
  const feeds = { abi: trufFeedsAbi, address: (await mined(deployment)).contractAddress!, account: ann, gas }
  let serial = 0

  return {
    somnia,
    admin,
    client,
    rpc,
    publishers: { ann, bob, cy },
    feedsAddress: feeds.address,
    nextBlock: async () => (await admin.getBlockNumber()) + 1n,
    /** A schema under an id that no other test has written to. */
    createSchema<const Text extends string>(text: Text) {
      const schema = defineSchema(text)
      return { ...schema, id: toDataId(`schema ${serial++}`) }
    },
    write<Value>(account: Address, schema: Schema<Value>, records: Record<string, Value | Hex>) {
      const streams = Object.entries(records).map(([key, value]) => ({
        id: toDataId(key),
        schemaId: schema.id,
        data: typeof value === 'string' ? (value as Hex) : schema.encode(value),
      }))
      const contract = { abi: dataStreamsAbi, address: somnia.streamsAddress, account, gas }
      return mined(admin.writeContract({ ...contract, functionName: 'esstores', args: [streams] }))
    },
    async registerFeed() {
      const query = lastRecordQuery({ provider: ann, stream: `st${`${serial++}`.padStart(30, '0')}` })
      await mined(
        admin.writeContract({ ...feeds, functionName: 'registerFeed', args: getRegisterFeedArgs(query) }),
      )
      let time = 1_700_000_000
      function update(value: string) {
        const payload = signAttestation({ query, result: { points: [{ time: ++time, value }] } })
        return mined(admin.writeContract({ ...feeds, functionName: 'update', args: [payload] }))
      }
      return { feedId: getFeedId(query), update, contract: feeds }
    },
    /** Marks the head. The result replaces every later block, and ends on a longer chain, as a real reorg does. */
    async markFork() {
      const id = await admin.snapshot()
      return async (replace?: () => Promise<unknown>) => {
        const oldHead = await admin.getBlockNumber()
        await admin.revert({ id })
        await admin.setCoinbase({ address: toDataId(`miner ${serial++}`).slice(0, 42) as Address })
        await replace?.()
        while ((await admin.getBlockNumber()) <= oldHead) await admin.mine({ blocks: 1 })
      }
    },
  }
}
