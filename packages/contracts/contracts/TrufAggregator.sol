// SPDX-License-Identifier: Apache-2.0
pragma solidity ^0.8.24;

import {AggregatorV3Interface} from "./interfaces/AggregatorV3Interface.sol";
import {ITrufFeeds, ITrufFeedsBase, Round} from "./interfaces/ITrufFeeds.sol";

/// @title One feed of `TrufFeeds` as a Chainlink aggregator
/// @notice Round ids are the feed's. Answers may be negative, and are cut towards zero to `decimals`.
/// `startedAt` and `updatedAt` are both the event's time, so a staleness check measures the age of the data.
contract TrufAggregator is AggregatorV3Interface {
    /// @inheritdoc AggregatorV3Interface
    // solhint-disable-next-line const-name-snakecase
    uint256 public constant version = 1;

    /// @notice The contract that holds the feed.
    ITrufFeeds public immutable feeds;
    /// @notice The feed's id.
    bytes32 public immutable feedId;
    /// @inheritdoc AggregatorV3Interface
    uint8 public immutable decimals;
    int256 private immutable _divisor;

    /// @inheritdoc AggregatorV3Interface
    string public description;

    /// @notice Thrown when more decimals are asked for than the 18 that TN has.
    error TooManyDecimals(uint8 decimals);
    /// @notice Thrown when `roundId` is beyond what any feed reaches.
    error RoundIdTooLarge(uint80 roundId);

    constructor(ITrufFeeds feeds_, bytes32 feedId_, uint8 decimals_, string memory description_) {
        if (decimals_ > 18) revert TooManyDecimals(decimals_);
        (bool registered,,) = feeds_.getFeed(feedId_);
        if (!registered) revert ITrufFeedsBase.UnknownFeed(feedId_);

        feeds = feeds_;
        feedId = feedId_;
        decimals = decimals_;
        description = description_;
        _divisor = int256(10 ** uint256(18 - decimals_));
    }

    /// @inheritdoc AggregatorV3Interface
    function getRoundData(uint80 id)
        external
        view
        returns (uint80 roundId, int256 answer, uint256 startedAt, uint256 updatedAt, uint80 answeredInRound)
    {
        if (id > type(uint32).max) revert RoundIdTooLarge(id);
        return _roundData(feeds.getRound(feedId, uint32(id)));
    }

    /// @inheritdoc AggregatorV3Interface
    function latestRoundData()
        external
        view
        returns (uint80 roundId, int256 answer, uint256 startedAt, uint256 updatedAt, uint80 answeredInRound)
    {
        return _roundData(feeds.latestRound(feedId));
    }

    function _roundData(Round memory round) private view returns (uint80, int256, uint256, uint256, uint80) {
        // An event may be minutes ahead of this chain's clock, and `block.timestamp - updatedAt` must not underflow.
        uint256 time = round.time < block.timestamp ? round.time : block.timestamp;
        return (round.roundId, round.value / _divisor, time, time, round.roundId);
    }
}
