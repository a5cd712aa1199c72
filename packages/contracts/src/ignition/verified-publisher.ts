import { buildModule } from '@nomicfoundation/ignition-core'
import { verifiedPublisherAbi, verifiedPublisherBytecode } from '../generated/VerifiedPublisher.ts'
import { toArtifact } from './artifact.ts'

/** Deploys `VerifiedPublisher`. Parameters: `signers`, `streams`, and `owner`, which defaults to the first account. */
export const verifiedPublisherModule = buildModule('VerifiedPublisher', (m) => ({
  publisher: m.contract(
    'VerifiedPublisher',
    toArtifact('VerifiedPublisher', verifiedPublisherAbi, verifiedPublisherBytecode),
    [m.getParameter('owner', m.getAccount(0)), m.getParameter('signers'), m.getParameter('streams')],
  ),
}))
