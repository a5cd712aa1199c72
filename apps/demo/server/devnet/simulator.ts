import { InvalidInputError } from '@attestream/attestation-verifier'
import type { Logger } from '@attestream/daemon-kit/service'
import type { Topic } from '../../shared/config.ts'

/**
 * Returns the function by which a page says that it is showing a topic, which brings that topic's data up to
 * date. The chains keep every block in memory, so nothing is written while nobody looks.
 */
export function createSimulator(
  steps: Record<Topic, () => Promise<void>>,
  logger: Logger,
): (topic: string) => Promise<void> {
  const running = new Set<string>()
  return async (topic) => {
    if (!Object.hasOwn(steps, topic))
      throw new InvalidInputError(`The topics are ${Object.keys(steps).join(', ')}.`)
    if (running.has(topic)) return
    running.add(topic)
    await steps[topic as Topic]().catch((error: unknown) =>
      logger.warn('The simulator missed a step', { topic, error }),
    )
    running.delete(topic)
  }
}
