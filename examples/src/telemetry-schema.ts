import { defineSchema } from '@attestream/sdk/streams'

/** What every device publishes. `timestamp` is in milliseconds. */
export const telemetry = defineSchema('uint64 timestamp, string deviceId, int32 x, int32 y, uint32 speed')
