import { type DevAccount, devAccounts } from './evm/accounts.ts'

type Five = [DevAccount, DevAccount, DevAccount, DevAccount, DevAccount]

/** Twenty accounts, typed so that an index below 20 needs no check. */
export type DevnetAccounts = readonly [...Five, ...Five, ...Five, ...Five]

/** The first twenty accounts of Hardhat's test mnemonic. The first owns the contracts. */
export const devnetAccounts = devAccounts(20) as readonly DevAccount[] as DevnetAccounts

/** The default validator: account 99 of the same mnemonic, so that its fees reach no account in use. */
export const devnetValidator: DevAccount = {
  address: '0x98D08079928FcCB30598c6C6382ABfd7dbFaA1cD',
  privateKey: '0xa3f5fbad1692c5b72802300aefb5b760364018018ddb5fe7589a2203d0d10e60',
}
