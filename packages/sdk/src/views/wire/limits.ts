/** What a client accepts in one frame, and so what a server may send. */
export const wireLimits = { maxFrameLength: 16 * 1024 * 1024, maxNesting: 64, maxDigits: 10_000 } as const

/** A bigint as it is sent. */
export const integerText = new RegExp(`^-?\\d{1,${wireLimits.maxDigits}}$`)
