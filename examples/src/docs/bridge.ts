import { checkProof, createBridgeClaimer, withdrawalsSource } from '@attestream/bridge-claimer'
import { startDevnet } from '@attestream/devnet'
import { createClient } from '@attestream/sdk/truf'
import { connect, defineStack, entity } from '@attestream/sdk/views'
import { createPublicClient, http } from 'viem'
import { privateKeyToAccount } from 'viem/accounts'

await using devnet = await startDevnet({ somnia: false })
const { url: endpoint, signer: validator } = devnet.truf
const { url: rpcUrl, chainId } = devnet.evm
const address = devnet.contracts.bridges.eth_usdc.bridge
const account = privateKeyToAccount(devnet.accounts[1].privateKey)
const wallet = account.address

const truf = createClient({ signer: account, network: { endpoint } })
const claimer = createBridgeClaimer({
  truf,
  publicClient: createPublicClient({ transport: http(rpcUrl) }),
  wallet: account,
  bridge: { id: 'eth_usdc', chainId, address },
})

const result = await claimer.withdrawAndClaim({ amount: 2_500_000n })
console.log(result.status) // claimed

const txHash = await truf.withdraw('eth_usdc', 1_000_000n, wallet)
const proof = await claimer.waitForClaimable({ wallet, txHash })
await claimer.claim(proof)
console.log(await claimer.getStatus({ wallet, txHash })) // claimed

const { signers } = checkProof(proof, { signers: [validator], threshold: 1 })
console.log(signers.length) // 1

const stack = defineStack({ name: 'bridge', entities: { Withdrawal: entity(withdrawalsSource(claimer)) } })
const live = await connect(stack)
for await (const row of live.views.Withdrawal.list.use({ filters: { wallet } })) {
  console.log(row.amount, row.status) // 2500000n claimed
  break
}
live.disconnect()
