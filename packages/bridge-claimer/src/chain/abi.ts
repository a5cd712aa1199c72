import { parseAbi } from 'viem'

/** The legacy custodial bridge. Its published sources disagree on the name of the getter for paid leaves. */
export const rewardDistributorAbi = parseAbi([
  'function claimReward(address recipient, uint256 amount, bytes32 kwilBlockHash, bytes32 rewardRoot, bytes32[] proofs) payable',
  'function isLeafRewardClaimed(bytes32 root, bytes32 leaf) view returns (bool)',
  'function isRewardClaimed(bytes32 root, bytes32 leaf) view returns (bool)',
  'function rewardPoster(bytes32 root) view returns (address)',
  'function posterFee() view returns (uint256)',
])

/** `withdraw` under the name that TRUF's API reference gives it. */
export const claimWithdrawalAbi = parseAbi([
  'function claimWithdrawal(address recipient, uint256 amount, bytes32 kwilBlockHash, bytes32 root, bytes32[] proof, (uint8 v, bytes32 r, bytes32 s)[] signatures)',
])
