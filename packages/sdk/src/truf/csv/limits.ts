/** The largest file that is read, in bytes. */
export const maxCsvBytes = 16 * 2 ** 20

export const maxRows = 250_000
export const maxCells = 2_000_000
export const maxRowLength = 100_000
export const maxColumns = 1000
/** How many rows are examined to find a file's layout. */
export const sampleSize = 500
