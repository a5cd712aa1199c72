// SPDX-License-Identifier: Apache-2.0
pragma solidity ^0.8.24;

import {TrufQuery} from "../contracts/TrufQuery.sol";
import {Round} from "../contracts/interfaces/ITrufFeeds.sol";
import {FeedsTest} from "./support/FeedsTest.sol";
import {vm} from "./support/Test.sol";

/// @dev Sends signed records from a narrow range, so that ties, replays and corrections are common.
contract FeedHandler is FeedsTest {
    bytes[2] private queries = [latest().encode(), TrufQuery.lastRecordBefore(PROVIDER, STREAM, NOW).encode()];
    /// @dev Each round as it read when it was the latest.
    Round[] private seen;

    function submit(uint8 timeStep, uint8 height, int8 value, bool isBatch) external {
        uint256 time = (seen.length == 0 ? NOW : seen[seen.length - 1].time) + (timeStep % 4) - 2;
        bytes[] memory batch = new bytes[](1);
        batch[0] = sign(body(queries[timeStep / 128], height % 8, point(time, value % 3)), LEADER_KEY);
        (bool ok,) = address(feeds)
            .call(isBatch ? abi.encodeCall(feeds.updateBatch, batch) : abi.encodeCall(feeds.update, batch[0]));
        vm.assertTrue(ok || (!isBatch && seen.length != 0));

        (,, uint32 latestRoundId) = feeds.getFeed(feedId);
        if (latestRoundId != seen.length) seen.push(feeds.latestRound(feedId));
    }

    function assertNeverWentBack() external view {
        for (uint256 i = 1; i < seen.length; ++i) {
            (Round memory earlier, Round memory later) = (seen[i - 1], seen[i]);
            vm.assertLe(earlier.time, later.time);
            vm.assertTrue(earlier.time < later.time || (earlier.height < later.height && earlier.value != later.value));
        }
    }

    function assertNoRoundChanged() external view {
        for (uint32 i; i < seen.length; ++i) {
            assertRound(feeds.getRound(feedId, i + 1), seen[i]);
        }
    }
}

contract FeedInvariantsTest {
    FeedHandler private handler;

    function setUp() external {
        handler = new FeedHandler();
    }

    function targetContracts() external view returns (address[] memory targets) {
        targets = new address[](1);
        targets[0] = address(handler);
    }

    function invariant_aFeedNeverGoesBack() external view {
        handler.assertNeverWentBack();
    }

    function invariant_aRoundNeverChanges() external view {
        handler.assertNoRoundChanged();
    }
}
