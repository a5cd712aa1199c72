import type { Artifact } from '@nomicfoundation/ignition-core'

/** An Ignition artifact of one of our contracts, so that the deploying project need not compile it. */
export function toArtifact<const abi extends readonly unknown[]>(
  contractName: string,
  abi: abi,
  bytecode: string,
): Artifact<abi> {
  return {
    _format: 'hh3-artifact-1',
    contractName,
    sourceName: `contracts/${contractName}.sol`,
    abi,
    bytecode,
    linkReferences: {},
    // Ignition deploys from the creation code alone.
    deployedBytecode: '0x',
    deployedLinkReferences: {},
  }
}
