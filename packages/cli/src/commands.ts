import type { Command } from 'commander'

type CommandEntry = {
  summary: string
  /** Set for commands that need `node:sqlite` or Hardhat. */
  needsNode22?: true
  load(): Promise<{ define(command: Command): void }>
}

/** Every command. Only the one that is called gets loaded, which keeps start-up quick. */
export const commands: Record<string, CommandEntry> = {
  verify: { summary: 'Verify a TRUF attestation', load: () => import('./commands/verify.ts') },
  inspect: {
    summary: 'Decode an attestation without verifying it',
    load: () => import('./commands/inspect.ts'),
  },
  proof: { summary: 'Check bridge withdrawal proofs', load: () => import('./commands/proof.ts') },
  stream: { summary: 'Create, list, read and fill TN streams', load: () => import('./commands/stream.ts') },
  attest: { summary: 'Buy a TRUF attestation', load: () => import('./commands/attest.ts') },
  balance: { summary: 'Show balances on TN', load: () => import('./commands/balance.ts') },
  withdraw: { summary: 'Withdraw tokens from TN', load: () => import('./commands/withdraw.ts') },
  history: { summary: "Show a feed's or a wallet's history", load: () => import('./commands/history.ts') },
  claim: {
    summary: 'Claim bridge withdrawals, once or unattended',
    needsNode22: true,
    load: () => import('./commands/claim.ts'),
  },
  relay: {
    summary: 'Keep on-chain feeds fresh from TN and Chainlink',
    needsNode22: true,
    load: () => import('./commands/relay.ts'),
  },
  serve: {
    summary: 'Serve live views over WebSocket and HTTP',
    needsNode22: true,
    load: () => import('./commands/serve.ts'),
  },
  devnet: {
    summary: 'Run local TN, EVM and Somnia networks',
    needsNode22: true,
    load: () => import('./commands/devnet.ts'),
  },
}
