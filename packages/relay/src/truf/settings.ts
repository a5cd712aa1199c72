import { lastRecordQuery } from '@attestream/attestation-verifier'
import { getFeedId } from '@attestream/contracts'
import type { Hex } from 'viem'
import type { Settings, Trigger, TrufSource } from '../config.ts'

/** A feed whose source is a TN stream. */
export type TrufFeedSettings = {
  name: string
  feedId: Hex
  source: TrufSource
  targets: string[]
  trigger: Trigger
  pollMs: number
}

export function listTrufFeeds(settings: Settings): TrufFeedSettings[] {
  return Object.entries(settings.feeds).flatMap(([name, { source, targets, trigger, pollSeconds }]) => {
    if (source.type !== 'truf') return []
    const pollMs = (pollSeconds ?? settings.pollSeconds) * 1000
    return { name, feedId: getFeedId(lastRecordQuery(source)), source, targets, trigger, pollMs }
  })
}
