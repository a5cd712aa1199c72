export { type DevnetAccounts, devnetAccounts, devnetValidator } from './accounts.ts'
export type { DevnetBridge, EvmContracts, SomniaContracts } from './contracts.ts'
export { type Devnet, type DevnetOptions, startDevnet } from './devnet.ts'
export { ChainEngineMissingError, ChainListenError } from './errors.ts'
export { type DevAccount, type EvmChain, type EvmChainOptions, startEvmChain } from './evm/index.ts'
export {
  type SomniaBehavior,
  type SomniaChain,
  type SomniaChainOptions,
  startSomniaChain,
} from './somnia/index.ts'
export type { BridgeId, NetworkNames } from './truf/bridge/tokens.ts'
export type { Columns, Row, SqlType, SqlValue } from './truf/engine/action.ts'
export type { Procedure, ProcedureContext } from './truf/engine/procedures.ts'
export type { TrufNode } from './truf/node.ts'
export type { TrufNodeOptions } from './truf/options.ts'
