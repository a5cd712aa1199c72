// SPDX-License-Identifier: Apache-2.0
pragma solidity ^0.8.24;

import {Attestation, TrufAttestation} from "../contracts/TrufAttestation.sol";
import {Query} from "../contracts/TrufQuery.sol";

enum Reader {
    Point,
    Outcome,
    Series
}

/// @notice Everything that a payload was read as. An outcome is one point whose value is 1 or 0.
struct Reading {
    uint64 height;
    uint64[] times;
    int256[] values;
}

/// @notice The library behind external functions, run over dirty memory.
contract LibraryReader {
    using TrufAttestation for Attestation;

    modifier dirty() {
        assembly ("memory-safe") {
            mstore(0, not(0))
            mstore(32, not(0))
            for { let i := 0 } lt(i, 4096) { i := add(i, 32) } { mstore(add(mload(0x40), i), not(i)) }
        }
        _;
    }

    function readById(bytes calldata payload, address signer, bytes32 queryId, Reader reader)
        external
        view
        dirty
        returns (Reading memory)
    {
        return _read(TrufAttestation.verify(payload, signer, queryId), reader);
    }

    function readByQuery(bytes calldata payload, address signer, Query calldata query, Reader reader)
        external
        view
        dirty
        returns (Reading memory)
    {
        return _read(TrufAttestation.verify(payload, signer, query), reader);
    }

    function idOf(Query calldata query) external pure dirty returns (bytes32) {
        return query.id();
    }

    function _read(Attestation attestation, Reader reader) private view returns (Reading memory reading) {
        uint256 count = reader == Reader.Series ? attestation.seriesLength() : 1;
        reading = Reading(attestation.height(), new uint64[](count), new int256[](count));
        if (reader == Reader.Point) {
            (reading.values[0], reading.times[0]) = attestation.point(TrufAttestation.ANY_AGE);
        } else if (reader == Reader.Outcome) {
            (bool answer, uint64 time) = attestation.outcome();
            (reading.values[0], reading.times[0]) = (answer ? int256(1) : int256(0), time);
        } else {
            for (uint256 i; i < count; ++i) {
                (reading.values[i], reading.times[i]) = attestation.seriesPoint(i);
            }
        }
    }
}
