import { SDK } from '@somnia-chain/streams'
import { createTestClient, custom, publicActions, walletActions } from 'viem'
import { privateKeyToAccount } from 'viem/accounts'

/** The unmodified official SDK, and the viem client under it, for one of the chain's accounts. */
export function connect(somnia, accountIndex = 0, transport = custom(somnia, { retryCount: 0 })) {
  const account = privateKeyToAccount(somnia.accounts[accountIndex].privateKey)
  const client = createTestClient({ mode: 'hardhat', chain: somnia.chain, transport, account })
    .extend(publicActions)
    .extend(walletActions)
  return { client, address: account.address, streams: new SDK({ public: client, wallet: client }).streams }
}

/** The name of the revert inside an error that the official SDK returned. */
export function revertName(result) {
  return result.walk?.((cause) => cause.data?.errorName)?.data.errorName
}

export const valuesOf = (rows) => rows.map((row) => row.map((field) => field.value.value))
