import { createRequire } from 'node:module'
import attestream from '@attestream/hardhat-plugin'

export default {
  plugins: [attestream],
  solidity: { version: '0.8.39', path: createRequire(import.meta.url).resolve('solc/soljson.js') },
}
