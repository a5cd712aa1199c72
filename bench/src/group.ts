/** What a group measured. Each key carries its unit. */
export type Figures = Record<string, number>

/** A file in `groups/`: prints its table and returns the figures for `results.json`. */
export type BenchGroup = { run(): Promise<Figures> }
