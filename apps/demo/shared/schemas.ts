import { defineSchema } from '@attestream/sdk/streams'

// No record names its author: a payload can claim anyone, while the chain sees who sent it.
export const chatSchema = defineSchema('uint64 sentAtMs, bytes32 roomId, string content')
export const tapSchema = defineSchema('uint64 tappedAtMs')
export const telemetrySchema = defineSchema('uint64 measuredAtMs, int32 centiCelsius')
