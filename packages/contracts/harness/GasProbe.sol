// SPDX-License-Identifier: Apache-2.0
pragma solidity ^0.8.24;

import {Attestation, TrufAttestation} from "../contracts/TrufAttestation.sol";

/// @notice Measures the library's execution gas as a consumer's code would spend it.
contract GasProbe {
    using TrufAttestation for Attestation;

    function point(bytes calldata payload, address signer, bytes32 queryId, uint256 maxAgeSeconds)
        external
        view
        returns (uint256 gasUsed, int256 value, uint64 time)
    {
        gasUsed = gasleft();
        (value, time) = TrufAttestation.verify(payload, signer, queryId).point(maxAgeSeconds);
        gasUsed -= gasleft();
    }

    function outcome(bytes calldata payload, address signer, bytes32 queryId)
        external
        view
        returns (uint256 gasUsed, bool answer, uint64 time)
    {
        gasUsed = gasleft();
        (answer, time) = TrufAttestation.verify(payload, signer, queryId).outcome();
        gasUsed -= gasleft();
    }

    function lastOfSeries(bytes calldata payload, address signer, bytes32 queryId)
        external
        view
        returns (uint256 gasUsed, int256 value, uint64 time)
    {
        gasUsed = gasleft();
        Attestation attestation = TrufAttestation.verify(payload, signer, queryId);
        (value, time) = attestation.seriesPoint(attestation.seriesLength() - 1);
        gasUsed -= gasleft();
    }
}
