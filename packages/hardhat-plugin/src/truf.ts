import { createClient, type TrufClient } from '@attestream/sdk/truf'
import type { HardhatRuntimeEnvironment } from 'hardhat/types/hre'

/** A TN client. Only one that `pays` asks the keystore or the environment for its key. */
export async function connectTruf(
  hre: HardhatRuntimeEnvironment,
  { pays }: { pays: boolean },
): Promise<TrufClient> {
  const { trufEndpoint, trufPrivateKey } = hre.config.attestream
  // Not getUrl or getHexString: their errors quote the value.
  const network = { endpoint: (await trufEndpoint.get()).trim() }
  return createClient(pays ? { network, privateKey: (await trufPrivateKey.get()).trim() } : { network })
}
