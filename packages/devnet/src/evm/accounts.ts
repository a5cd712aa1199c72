import { pbkdf2Sync } from 'node:crypto'
import { type Address, type Hex, toHex } from 'viem'
import { HDKey, privateKeyToAddress } from 'viem/accounts'

/** A funded account whose key is public knowledge. */
export type DevAccount = { address: Address; privateKey: Hex }

const testMnemonic = 'test test test test test test test test test test test junk'

const derived: DevAccount[] = []

/** Returns the first accounts of Hardhat's test mnemonic. */
export function devAccounts(count = 20): DevAccount[] {
  if (derived.length < count) {
    // BIP-39's seed, taken once: viem's `mnemonicToAccount` would stretch it again for each account.
    const seed = pbkdf2Sync(testMnemonic, 'mnemonic', 2048, 64, 'sha512')
    const parent = HDKey.fromMasterSeed(seed).derive("m/44'/60'/0'/0")
    while (derived.length < count) {
      const privateKey = toHex(parent.deriveChild(derived.length).privateKey as Uint8Array)
      derived.push({ address: privateKeyToAddress(privateKey), privateKey })
    }
  }
  return derived.slice(0, count).map((account) => ({ ...account }))
}
