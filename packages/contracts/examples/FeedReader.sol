// SPDX-License-Identifier: Apache-2.0
pragma solidity ^0.8.24;

import {ITrufFeeds} from "@attestream/contracts/interfaces/ITrufFeeds.sol";

/// @title Reads a feed that a relay keeps fresh
contract FeedReader {
    ITrufFeeds public immutable feeds;
    bytes32 public immutable feedId;

    constructor(ITrufFeeds feeds_, bytes32 feedId_) {
        (feeds, feedId) = (feeds_, feedId_);
    }

    /// @notice The latest value, scaled by 1e18. Reverts if its event is over two days old.
    function value() external view returns (int256 latest) {
        (latest,) = feeds.read(feedId, 2 days);
    }
}
