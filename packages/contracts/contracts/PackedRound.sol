// SPDX-License-Identifier: Apache-2.0
pragma solidity ^0.8.24;

import {Round} from "./interfaces/ITrufFeeds.sol";

/// @notice A round and its feed's flags in one word, so that an update rewrites one slot.
/// @dev From the low bits up: registered (1), keeps history (1), unused (1), round id (32), time (36), height (64),
/// value (121, signed). A registered feed without rounds has only its flags set.
type PackedRound is uint256;

using PackedRounds for PackedRound global;

/// @notice Packs and unpacks a `PackedRound`.
library PackedRounds {
    uint256 private constant REGISTERED = 1;
    uint256 private constant KEEPS_HISTORY = 2;
    uint256 private constant ROUND_ID_AT = 3;
    uint256 private constant TIME_AT = 35;
    uint256 private constant HEIGHT_AT = 71;
    uint256 private constant VALUE_AT = 135;

    function newFeed(bool withHistory) internal pure returns (PackedRound) {
        return PackedRound.wrap(withHistory ? REGISTERED | KEEPS_HISTORY : REGISTERED);
    }

    /// @dev The caller makes sure that the value is a `numeric(36,18)`, which is below 2^120, and that the time is
    /// not in the future, so that it fits until the year 4147.
    function next(PackedRound self, uint64 newTime, uint64 newHeight, int256 newValue)
        internal
        pure
        returns (PackedRound)
    {
        uint256 word = PackedRound.unwrap(self) & (REGISTERED | KEEPS_HISTORY);
        word |= (uint256(roundId(self) + 1) << ROUND_ID_AT) | (uint256(newTime) << TIME_AT);
        return PackedRound.wrap(word | (uint256(newHeight) << HEIGHT_AT) | uint256(newValue << VALUE_AT));
    }

    function isRegistered(PackedRound self) internal pure returns (bool) {
        return PackedRound.unwrap(self) & REGISTERED != 0;
    }

    function keepsHistory(PackedRound self) internal pure returns (bool) {
        return PackedRound.unwrap(self) & KEEPS_HISTORY != 0;
    }

    function roundId(PackedRound self) internal pure returns (uint32) {
        return uint32(PackedRound.unwrap(self) >> ROUND_ID_AT);
    }

    function time(PackedRound self) internal pure returns (uint64) {
        return uint64((PackedRound.unwrap(self) >> TIME_AT) & (2 ** 36 - 1));
    }

    function height(PackedRound self) internal pure returns (uint64) {
        return uint64(PackedRound.unwrap(self) >> HEIGHT_AT);
    }

    function value(PackedRound self) internal pure returns (int256) {
        return int256(PackedRound.unwrap(self)) >> VALUE_AT;
    }

    function unpack(PackedRound self) internal pure returns (Round memory) {
        return Round(roundId(self), time(self), height(self), value(self));
    }
}
