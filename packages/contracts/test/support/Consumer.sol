// SPDX-License-Identifier: Apache-2.0
pragma solidity ^0.8.24;

import {Attestation, TrufAttestation} from "../../contracts/TrufAttestation.sol";
import {Refusal} from "../../contracts/TrufErrors.sol";
import {Query} from "../../contracts/TrufQuery.sol";
import {ITrufSigners} from "../../contracts/interfaces/ITrufSigners.sol";

/// @dev Every function of the library behind an external one.
contract Consumer {
    using TrufAttestation for Attestation;

    enum Form {
        SignerAndId,
        SignerAndQuery,
        SetAndId,
        SetAndQuery
    }

    address private immutable _signer;
    ITrufSigners private immutable _signers;

    constructor(address signer, ITrufSigners signers) {
        (_signer, _signers) = (signer, signers);
    }

    function verify(bytes calldata payload, Query memory query, Form form) external view returns (uint64 height) {
        if (form == Form.SignerAndId) return TrufAttestation.verify(payload, _signer, query.id()).height();
        if (form == Form.SignerAndQuery) return TrufAttestation.verify(payload, _signer, query).height();
        if (form == Form.SetAndId) return TrufAttestation.verify(payload, _signers, query.id()).height();
        return TrufAttestation.verify(payload, _signers, query).height();
    }

    function tryVerify(bytes calldata payload, Query memory query, Form form)
        external
        view
        returns (Refusal, Attestation)
    {
        if (form == Form.SignerAndId) return TrufAttestation.tryVerify(payload, _signer, query.id());
        if (form == Form.SignerAndQuery) return TrufAttestation.tryVerify(payload, _signer, query);
        if (form == Form.SetAndId) return TrufAttestation.tryVerify(payload, _signers, query.id());
        return TrufAttestation.tryVerify(payload, _signers, query);
    }

    /// @dev A look-up in a mapping leaves its key in scratch space, which is where ecrecover's answer is read from.
    function verifyAfterLookUp(bytes calldata payload, bytes32 queryId) external view {
        address signer = _signer;
        assembly ("memory-safe") {
            mstore(0, signer)
        }
        TrufAttestation.verify(payload, signer, queryId);
    }

    function point(bytes calldata payload, uint256 maxAgeSeconds) external view returns (int256, uint64) {
        return _anyQuery(payload).point(maxAgeSeconds);
    }

    function tryPoint(bytes calldata payload, uint256 maxAgeSeconds) external view returns (Refusal, int256, uint64) {
        return _anyQuery(payload).tryPoint(maxAgeSeconds);
    }

    function outcome(bytes calldata payload) external view returns (bool, uint64) {
        return _anyQuery(payload).outcome();
    }

    function tryOutcome(bytes calldata payload) external view returns (Refusal, bool, uint64) {
        return _anyQuery(payload).tryOutcome();
    }

    function seriesPoint(bytes calldata payload, uint256 index) external view returns (int256, uint64) {
        return _anyQuery(payload).seriesPoint(index);
    }

    function encode(Query memory query) external pure returns (bytes memory) {
        return query.encode();
    }

    /// @dev Ignores a refusal, as a careless caller would: every reader must then refuse in its turn.
    function _anyQuery(bytes calldata payload) private view returns (Attestation attestation) {
        bytes32 queryId = keccak256(payload[10:76 + uint32(bytes4(payload[72:]))]);
        (, attestation) = TrufAttestation.tryVerify(payload, _signer, queryId);
    }
}
