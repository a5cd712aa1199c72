export { batchClaimerModule, buildTrufBridgeModule, trufBridgeModule } from './bridge.ts'
export { buildTrufAggregatorModule, trufAggregatorModule, trufFeedsModule } from './feeds.ts'
export { verifiedPublisherModule } from './verified-publisher.ts'
