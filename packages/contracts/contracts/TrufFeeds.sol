// SPDX-License-Identifier: Apache-2.0
pragma solidity ^0.8.24;

import {PackedRound} from "./PackedRound.sol";
import {TrufFeedsBase} from "./TrufFeedsBase.sol";
import {TrufSigners} from "./TrufSigners.sol";
import {ITrufFeeds, Round} from "./interfaces/ITrufFeeds.sol";

/// @title Verified TRUF.NETWORK values, for any contract to read
contract TrufFeeds is ITrufFeeds, TrufFeedsBase {
    mapping(bytes32 feedId => mapping(uint256 roundId => PackedRound)) private _rounds;

    /// @param signers The TN keys to trust at every height.
    constructor(address initialOwner, address[] memory signers) TrufSigners(initialOwner, signers) {}

    /// @inheritdoc ITrufFeeds
    function registerFeed(bytes calldata query, bool keepsHistory) external onlyOwner returns (bytes32 feedId) {
        return _registerFeed(query, keepsHistory);
    }

    /// @inheritdoc ITrufFeeds
    function getRound(bytes32 feedId, uint32 roundId) external view returns (Round memory) {
        PackedRound latest = _latestRound(feedId);
        if (roundId == latest.roundId()) return latest.unpack();
        if (roundId == 0 || roundId > latest.roundId()) revert RoundNotFound(feedId, roundId);
        if (!latest.keepsHistory()) revert HistoryNotKept(feedId);
        return _rounds[feedId][roundId].unpack();
    }

    /// @inheritdoc ITrufFeeds
    function getRoundAt(bytes32 feedId, uint64 time) external view returns (Round memory) {
        PackedRound latest = _latestRound(feedId);
        if (latest.time() <= time) return latest.unpack();
        if (!latest.keepsHistory()) revert HistoryNotKept(feedId);

        // Times never fall from round to round. Round `low`, unless 0, is early enough, and round `high` too late.
        mapping(uint256 roundId => PackedRound) storage rounds = _rounds[feedId];
        (uint256 low, uint256 high) = (0, latest.roundId());
        while (high - low > 1) {
            uint256 middle = (low + high) / 2;
            if (rounds[middle].time() <= time) low = middle;
            else high = middle;
        }
        if (low == 0) revert NoRoundAtTime(feedId, time);
        return rounds[low].unpack();
    }

    function _recordRound(bytes32 feedId, PackedRound round) internal override {
        _rounds[feedId][round.roundId()] = round;
    }
}
