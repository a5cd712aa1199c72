import { startDevnet } from '@attestream/devnet'
import { createClient, StreamId, visibility } from '@attestream/sdk/truf'
import { expect, test } from 'vitest'

test.each(['private', 'gateway'] as const)(
  'a %s node serves those who prove a grant, and public data to all',
  async (mode) => {
    await using devnet = await startDevnet({ evm: false, somnia: false, truf: { mode } })
    const network = { endpoint: devnet.truf.url }
    const [owner, stranger] = devnet.accounts.map(({ privateKey }) => createClient({ privateKey, network }))
    const keyless = createClient({ network })
    const { txHash, streamLocator: stream } = await owner!.deployStream(
      await StreamId.generate('guarded'),
      'primitive',
    )
    await owner!.waitForTx(txHash)
    await owner!.loadAction().insertRecords([{ stream, eventTime: 5, value: '1' }])
    expect((await keyless.getLastRecord(stream)).data?.eventTime).toBe(5)

    await owner!.waitForTx((await owner!.loadAction().setReadVisibility(stream, visibility.private)).txHash)
    if (mode === 'gateway') devnet.truf.expireSessions()
    expect((await owner!.getLastRecord(stream)).data?.eventTime).toBe(5)
    for (const client of [stranger!, keyless])
      await expect(client.getLastRecord(stream)).rejects.toMatchObject({ code: 'READ_DENIED' })
  },
)
