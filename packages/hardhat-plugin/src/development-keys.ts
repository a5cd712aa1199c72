import { type Address, toHex } from 'viem'
import { mnemonicToAccount, privateKeyToAddress } from 'viem/accounts'
import type { Chain } from './chain.ts'
import { TaskError } from './errors.ts'
import { publicChainIds } from './networks.ts'

// Hardhat's and Anvil's, Truffle's, and Ganache's.
const publicMnemonics = [
  'test test test test test test test test test test test junk',
  'candy maple cake sugar pudding cream honey rich smooth crumble sweet treat',
  'myth like bonus scare over problem client lizard pioneer submit female collect',
]
const keysPerSource = 100
const loopbackHost = /^(localhost|127(\.\d+){3}|\[::1\])$/

let developmentAddresses: Set<Address> | undefined

/** Throws if anyone could sign for one of `addresses`, unless the chain is a local one. */
export async function assertNoDevelopmentKeys(
  chain: Chain,
  role: string,
  addresses: Address[],
): Promise<void> {
  if (await isLocal(chain)) return
  developmentAddresses ??= deriveDevelopmentAddresses()
  const exposed = addresses.find((address) => developmentAddresses?.has(address))
  if (!exposed) return
  throw new TaskError(
    'DEVELOPMENT_KEY',
    `The key of ${exposed} is public, so it cannot be ${role} on chain ${chain.id}. Use a key of your own.`,
  )
}

/** A loopback URL is not enough: it may lead to a real node, a tunnel or a wallet. */
export async function isLocal({ connection: { networkConfig, provider }, id }: Chain): Promise<boolean> {
  if (networkConfig.type !== 'http') return true
  if (Object.values(publicChainIds).includes(id)) return false
  if (!loopbackHost.test(new URL(await networkConfig.url.getUrl()).hostname)) return false
  // Hardhat and Anvil both answer this. No real node does.
  return provider.request({ method: 'hardhat_metadata' }).then(
    () => true,
    () => false,
  )
}

function deriveDevelopmentAddresses(): Set<Address> {
  const indexes = Array.from({ length: keysPerSource }, (_, index) => index)
  const smallKeys = indexes.map((index) => toHex(index + 1, { size: 32 }))
  const derivedKeys = publicMnemonics.flatMap((mnemonic) => {
    const parent = mnemonicToAccount(mnemonic, { path: "m/44'/60'/0'/0" }).getHdKey()
    return indexes.map((index) => toHex(parent.deriveChild(index).privateKey as Uint8Array))
  })
  return new Set([...smallKeys, ...derivedKeys].map(privateKeyToAddress))
}
