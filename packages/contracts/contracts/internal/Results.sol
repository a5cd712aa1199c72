// SPDX-License-Identifier: Apache-2.0
pragma solidity ^0.8.24;

import {Refusal} from "../TrufErrors.sol";
import {Actions} from "./Actions.sol";
import {Attestation, Payload} from "./Payload.sol";
import {Values} from "./Values.sol";

/// @notice Reads a result, accepting only the one ABI encoding that the node writes. It checks no times.
/// @dev `n` points are `abi.encode(times, values)`: the words 0x40, 0x60 + 32n, n, the times, n, the values.
library Results {
    using Payload for Attestation;

    // Where the args hold an outcome's timestamp. All that precedes it has one size in every SDK's encoding.
    uint256 private constant TYPE_AT = 146;
    uint256 private constant TIMESTAMP_AT = 174;
    uint256 private constant TIMESTAMP_END = 182;

    function point(Attestation attestation) internal pure returns (Refusal, int256 value, uint256 time) {
        if (!Actions.returnsPoint(attestation.action())) return (Refusal.WrongResultType, 0, 0);
        if (!_holdsPoints(attestation, 1)) return (_whyMisshapen(attestation), 0, 0);
        return (Refusal.None, int256(attestation.resultWord(160)), attestation.resultWord(96));
    }

    /// @dev An outcome's time is the one asked about, which only the args hold. One before 1970 reads as 0.
    function outcome(Attestation attestation) internal pure returns (Refusal, bool answer, uint256 time) {
        if (!Actions.returnsOutcome(attestation.action())) return (Refusal.WrongResultType, false, 0);
        uint256 word = attestation.resultWord(0);
        if (attestation.resultLength() != 32 || word > 1) return (_whyMisshapen(attestation), false, 0);

        if (attestation.argsLength() < TIMESTAMP_END) return (Refusal.MalformedArgs, false, 0);
        if (bytes17(bytes32(attestation.argsWord(TYPE_AT))) != Values.INT8) return (Refusal.MalformedArgs, false, 0);
        int256 timestamp = int256(attestation.argsWord(TIMESTAMP_AT)) >> 192;
        return (Refusal.None, word == 1, timestamp < 0 ? 0 : uint256(timestamp));
    }

    function seriesLength(Attestation attestation) internal pure returns (Refusal, uint256 count) {
        if (!Actions.returnsSeries(attestation.action())) return (Refusal.WrongResultType, 0);
        if (attestation.resultLength() < 192) return (_whyMisshapen(attestation), 0);
        count = (attestation.resultLength() - 128) / 64;
        if (!_holdsPoints(attestation, count)) return (Refusal.MalformedResult, 0);
        return (Refusal.None, count);
    }

    /// @dev Point `index` of a series whose length is `count`.
    function seriesPoint(Attestation attestation, uint256 count, uint256 index)
        internal
        pure
        returns (int256 value, uint256 time)
    {
        return (int256(attestation.resultWord(128 + 32 * (count + index))), attestation.resultWord(96 + 32 * index));
    }

    function _whyMisshapen(Attestation attestation) private pure returns (Refusal) {
        return _holdsPoints(attestation, 0) ? Refusal.EmptyResult : Refusal.MalformedResult;
    }

    function _holdsPoints(Attestation attestation, uint256 count) private pure returns (bool) {
        // `count` is below 2^32, so nothing overflows. The differences are joined without branches, which saves gas.
        unchecked {
            uint256 valuesAt = 96 + 32 * count;
            uint256 differences = attestation.resultLength() ^ (128 + 64 * count);
            differences |= attestation.resultWord(0) ^ 64;
            differences |= attestation.resultWord(32) ^ valuesAt;
            differences |= attestation.resultWord(64) ^ count;
            differences |= attestation.resultWord(valuesAt) ^ count;
            return differences == 0;
        }
    }
}
