// SPDX-License-Identifier: Apache-2.0
pragma solidity ^0.8.24;

/// @title The TN keys to trust, and at which heights
/// @notice TN's block leader signs alone, and a payload does not say which key leads. An owner keeps this list.
interface ITrufSigners {
    enum SignerStatus {
        Unknown,
        Listed,
        Revoked
    }

    /// @notice A key's standing. Both heights are included.
    struct Signer {
        SignerStatus status;
        uint64 fromHeight;
        uint64 toHeight;
    }

    /// @notice Emitted when `signer` is trusted from `fromHeight` on.
    event SignerAdded(address indexed signer, uint64 fromHeight);
    /// @notice Emitted when `signer` is trusted no further than `toHeight`.
    event SignerRetired(address indexed signer, uint64 toHeight);
    /// @notice Emitted when `signer` is distrusted at every height, for ever.
    event SignerRevoked(address indexed signer);

    /// @notice Thrown when a listed key signed for a height outside its range.
    error SignerOutsideHeights(address signer, uint64 height);
    /// @notice Thrown when a revoked key signed, or is added again.
    error RevokedSigner(address signer);
    /// @notice Thrown when the owner retires or revokes a key that is not listed, such as a mistyped one.
    error SignerNotListed(address signer);
    /// @notice Thrown when the owner retires a key at a height before its first.
    error EmptyHeightRange(uint64 fromHeight, uint64 toHeight);
    /// @notice Thrown when the owner adds the zero address.
    error ZeroSigner();

    /// @notice Trusts `signer` from `fromHeight` on, replacing any range that it had. Owner only.
    function addSigner(address signer, uint64 fromHeight) external;

    /// @notice Trusts a replaced key up to `toHeight` and no further. Owner only.
    /// @dev WARNING: a key chooses the height that it signs, so retiring does not stop a leaked one. Revoke that.
    function retireSigner(address signer, uint64 toHeight) external;

    /// @notice Distrusts a leaked key at every height. It cannot be added again. Owner only.
    function revokeSigner(address signer) external;

    /// @notice The standing of `signer`.
    function getSigner(address signer) external view returns (Signer memory);

    /// @notice Whether `signer` is trusted at `height`.
    function acceptsSigner(address signer, uint64 height) external view returns (bool);

    /// @notice Reverts with `WrongSigner`, `RevokedSigner` or `SignerOutsideHeights` unless `acceptsSigner`.
    function checkSigner(address signer, uint64 height) external view;
}
