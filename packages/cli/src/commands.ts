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
  serve: {
    summary: 'Serve live views over WebSocket and HTTP',
    needsNode22: true,
    load: () => import('./commands/serve.ts'),
  },
  proof: { summary: 'Check bridge withdrawal proofs', load: () => import('./commands/proof.ts') },
  devnet: {
    summary: 'Run local TN, EVM and Somnia networks',
    needsNode22: true,
    load: () => import('./commands/devnet.ts'),
  },
}
