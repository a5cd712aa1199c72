import { startDevnet } from '@attestream/devnet'
import { runMainJob } from './main-job.ts'

await using devnet = await startDevnet()
await runMainJob(devnet)
