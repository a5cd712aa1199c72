// SPDX-License-Identifier: Apache-2.0
pragma solidity ^0.8.24;

import {Ownable} from "@openzeppelin/contracts/access/Ownable.sol";
import {WrongSigner} from "./TrufErrors.sol";
import {ITrufSigners} from "./interfaces/ITrufSigners.sol";
import {AlwaysOwned} from "./internal/AlwaysOwned.sol";

/// @title A signer set, to deploy or to inherit
contract TrufSigners is ITrufSigners, AlwaysOwned {
    mapping(address signer => Signer) private _signers;

    /// @param signers The keys to trust at every height.
    constructor(address initialOwner, address[] memory signers) Ownable(initialOwner) {
        for (uint256 i; i < signers.length; ++i) {
            _addSigner(signers[i], 0);
        }
    }

    /// @inheritdoc ITrufSigners
    function addSigner(address signer, uint64 fromHeight) external onlyOwner {
        _addSigner(signer, fromHeight);
    }

    /// @inheritdoc ITrufSigners
    function retireSigner(address signer, uint64 toHeight) external onlyOwner {
        Signer storage entry = _listed(signer);
        if (toHeight < entry.fromHeight) revert EmptyHeightRange(entry.fromHeight, toHeight);
        entry.toHeight = toHeight;
        emit SignerRetired(signer, toHeight);
    }

    /// @inheritdoc ITrufSigners
    function revokeSigner(address signer) external onlyOwner {
        _listed(signer).status = SignerStatus.Revoked;
        emit SignerRevoked(signer);
    }

    /// @inheritdoc ITrufSigners
    function getSigner(address signer) external view returns (Signer memory) {
        return _signers[signer];
    }

    /// @inheritdoc ITrufSigners
    function acceptsSigner(address signer, uint64 height) public view returns (bool) {
        Signer storage entry = _signers[signer];
        (SignerStatus status, uint64 fromHeight, uint64 toHeight) = (entry.status, entry.fromHeight, entry.toHeight);
        return status == SignerStatus.Listed && height >= fromHeight && height <= toHeight;
    }

    /// @inheritdoc ITrufSigners
    function checkSigner(address signer, uint64 height) public view {
        if (acceptsSigner(signer, height)) return;
        SignerStatus status = _signers[signer].status;
        if (status == SignerStatus.Unknown) revert WrongSigner(signer);
        if (status == SignerStatus.Revoked) revert RevokedSigner(signer);
        revert SignerOutsideHeights(signer, height);
    }

    function _addSigner(address signer, uint64 fromHeight) private {
        if (signer == address(0)) revert ZeroSigner();
        if (_signers[signer].status == SignerStatus.Revoked) revert RevokedSigner(signer);
        _signers[signer] = Signer(SignerStatus.Listed, fromHeight, type(uint64).max);
        emit SignerAdded(signer, fromHeight);
    }

    function _listed(address signer) private view returns (Signer storage entry) {
        entry = _signers[signer];
        if (entry.status != SignerStatus.Listed) revert SignerNotListed(signer);
    }
}
