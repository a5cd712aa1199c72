// Loaded into the measured command with --import. Writes what it used to the file that METER_FILE names.
import { writeFileSync } from 'node:fs'

/** What a process used, start-up included. */
export type Usage = { seconds: number; cpuSeconds: number; peakRssMb: number }

// Linux's own high-water mark would start at the size of the parent, which holds the devnet.
let peakRssBytes = 0
function sample(): void {
  peakRssBytes = Math.max(peakRssBytes, process.memoryUsage.rss())
}
setInterval(sample, 20).unref()

process.on('exit', () => {
  sample()
  const { user, system } = process.cpuUsage()
  const usage: Usage = {
    seconds: process.uptime(),
    cpuSeconds: (user + system) / 1e6,
    peakRssMb: peakRssBytes / 1e6,
  }
  writeFileSync(process.env.METER_FILE ?? '', JSON.stringify(usage))
})
