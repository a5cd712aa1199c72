import { buildModule, type ContractAtFuture, type IgnitionModule } from '@nomicfoundation/ignition-core'
import { batchClaimerAbi, batchClaimerBytecode } from '../generated/BatchClaimer.ts'
import { trufBridgeAbi, trufBridgeBytecode } from '../generated/TrufBridge.ts'
import { trufBridgeDeployerAbi, trufBridgeDeployerBytecode } from '../generated/TrufBridgeDeployer.ts'
import { toArtifact } from './artifact.ts'

/** {@link trufBridgeModule} under another id, since Ignition deploys each id once per chain. */
export function buildTrufBridgeModule<id extends string>(
  id: id,
): IgnitionModule<id, string, { bridge: ContractAtFuture<typeof trufBridgeAbi> }> {
  return buildModule(id, (m) => {
    const deployer = m.contract(
      'TrufBridgeDeployer',
      toArtifact('TrufBridgeDeployer', trufBridgeDeployerAbi, trufBridgeDeployerBytecode),
      [
        m.getParameter('owner', m.getAccount(0)),
        m.getParameter('token'),
        m.getParameter('signers'),
        m.getParameter('requiredSigners'),
      ],
    )
    const artifact = toArtifact('TrufBridge', trufBridgeAbi, trufBridgeBytecode)
    return { bridge: m.contractAt('TrufBridge', artifact, m.staticCall(deployer, 'bridge')) }
  })
}

/**
 * Deploys `TrufBridge` at an address that no other chain shares. Parameters: `token`, `signers`,
 * `requiredSigners`, and `owner`, which defaults to the first account.
 */
export const trufBridgeModule = buildTrufBridgeModule('TrufBridge')

/** Deploys `BatchClaimer`, which serves every bridge on its chain. */
export const batchClaimerModule = buildModule('BatchClaimer', (m) => ({
  batchClaimer: m.contract('BatchClaimer', toArtifact('BatchClaimer', batchClaimerAbi, batchClaimerBytecode)),
}))
