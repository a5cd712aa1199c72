export { type DevAccount, devAccounts } from './accounts.ts'
export { type EvmChain, type EvmChainOptions, startEvmChain } from './chain.ts'
