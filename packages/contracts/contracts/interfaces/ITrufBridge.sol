// SPDX-License-Identifier: Apache-2.0
pragma solidity ^0.8.24;

/// @title An escrow for one token that is bridged to TRUF.NETWORK
/// @notice Everything that TRUF's deployed bridge also has keeps its selector or topic, so that a node can drive it.
/// @dev Funds are safe if fewer than `getRequiredSigners()` keys leak, the owner is honest, and no other chain has a
/// bridge with these signers at this address: a proof names no chain. They can leave if the token's balances do not
/// shrink by themselves, it lets the bridge pay the recipient, and the keys that signed a proof are still signers.
interface ITrufBridge {
    /// @notice A validator's signature. The node serves its bytes in another order: r, s, v.
    struct Signature {
        uint8 v;
        bytes32 r;
        bytes32 s;
    }

    /// @notice Emitted when `amount` has arrived, after any transfer fee. TN credits it to `recipient`.
    event Deposit(address indexed recipient, uint256 amount);
    /// @notice Emitted when a withdrawal is paid. TN then marks it as claimed.
    event Withdraw(address indexed recipient, uint256 amount, bytes32 indexed kwilBlockHash);
    /// @notice Emitted when the owner adds or removes a signer.
    event SignerSet(address indexed signer, bool isSigner);
    /// @notice Emitted when the owner sets the threshold.
    event RequiredSignersSet(uint256 requiredSigners);

    /// @notice Thrown when a withdrawal was paid before.
    error AlreadyProcessed();
    /// @notice Thrown when the proof does not lead from the withdrawal's leaf to the root.
    error InvalidMerkleProof();
    /// @notice Thrown when too few signers signed the root.
    error InvalidSignatures();
    /// @notice Thrown when a deposit brings no tokens.
    error InvalidDepositAmount();
    /// @notice Thrown when a recipient, signer or token is the zero address.
    error ZeroAddress();
    /// @notice Thrown when the block hash is zero. A log with that hash would make the node fail its block.
    error ZeroBlockHash();
    /// @notice Thrown when a claim holds two signatures of `signer`.
    error RepeatedSigner(address signer);
    /// @notice Thrown when the threshold is zero, which would accept any root.
    error ZeroThreshold();
    /// @notice Thrown when the threshold is set above the number of signers.
    error ThresholdUnreachable(uint256 requiredSigners, uint256 signerCount);

    /// @notice Takes `amount` from the caller, who has approved it, and has TN credit `recipient` with what arrives.
    function deposit(uint256 amount, address recipient) external;

    /// @notice Pays a withdrawal to its recipient, once. Anyone may call it.
    /// @param signatures In any order. Those of other keys than the signers' are ignored.
    function withdraw(
        address recipient,
        uint256 amount,
        bytes32 kwilBlockHash,
        bytes32 root,
        bytes32[] calldata proof,
        Signature[] calldata signatures
    ) external;

    /// @notice Adds or removes a signer. Owner only.
    /// @dev WARNING: TN never signs a proof again. Removing a signer strands the unclaimed proofs that need it, and
    /// falling below the threshold stops all withdrawals. Both are allowed, so that a leaked key can go at once.
    function setSigner(address signer, bool isSigner) external;

    /// @notice Sets how many signers must sign a root. Owner only.
    function setRequiredSigners(uint256 requiredSigners) external;

    /// @notice Whether this withdrawal was paid. TRUF's deployed bridge has no such function.
    function isClaimed(address recipient, uint256 amount, bytes32 kwilBlockHash) external view returns (bool);

    /// @notice The bridged token, under the name by which the node asks for it.
    function rewardToken() external view returns (address);

    /// @notice The bridged token.
    function getBridgedToken() external view returns (address);

    /// @notice How many signers must sign a root.
    function getRequiredSigners() external view returns (uint256);

    /// @notice Whether `signer` is one.
    function getSignerStatus(address signer) external view returns (bool);
}
