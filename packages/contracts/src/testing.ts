export * from './generated/FeeToken.ts'
export * from './generated/MockAggregator.ts'
export * from './generated/NoReturnToken.ts'
export * from './generated/TestToken.ts'
