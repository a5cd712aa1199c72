// SPDX-License-Identifier: Apache-2.0
pragma solidity ^0.8.24;

import {TrufAggregator} from "../contracts/TrufAggregator.sol";
import {Query, TrufQuery} from "../contracts/TrufQuery.sol";
import {ITrufFeeds, ITrufFeedsBase, Round} from "../contracts/interfaces/ITrufFeeds.sol";
import {FeedsTest} from "./support/FeedsTest.sol";
import {vm} from "./support/Test.sol";

contract TrufFeedsReadTest is FeedsTest {
    function test_readsUpToAMaximumAge() external {
        feeds.update(record(NOW - 60, 1, -7));
        (int256 value, uint64 time) = feeds.read(feedId, 60);
        vm.assertEq(abi.encode(value, time), abi.encode(-7, NOW - 60));
        vm.expectRevert(abi.encodeWithSelector(ITrufFeedsBase.FeedStale.selector, feedId, 60, 59));
        feeds.read(feedId, 59);
    }

    function test_aRoundAheadOfTheClockHasNoAge() external {
        feeds.update(record(NOW + 300, 1, 7));
        (int256 value,) = feeds.read(feedId, 0);
        vm.assertEq(value, 7);
    }

    function test_aMissingValueIsNeverZero() external {
        vm.expectRevert(abi.encodeWithSelector(ITrufFeedsBase.FeedEmpty.selector, feedId));
        feeds.read(feedId, type(uint256).max);
        vm.expectRevert(abi.encodeWithSelector(ITrufFeedsBase.UnknownFeed.selector, 0));
        feeds.read(0, type(uint256).max);
    }

    function test_describesAFeedWithoutReverting() external {
        _assertFeed(0, abi.encode(false, false, 0));
        _assertFeed(feedId, abi.encode(true, true, 0));
        feeds.update(record(1, 1, 1));
        _assertFeed(feedId, abi.encode(true, true, 1));
    }

    function test_refusesRoundsThatDoNotExist() external {
        feeds.update(record(100, 1, 1));
        vm.expectRevert(abi.encodeWithSelector(ITrufFeeds.RoundNotFound.selector, feedId, 0));
        feeds.getRound(feedId, 0);
        vm.expectRevert(abi.encodeWithSelector(ITrufFeeds.RoundNotFound.selector, feedId, 2));
        feeds.getRound(feedId, 2);
    }

    function test_findsByTimeWhatAScanFinds() external {
        uint8[9] memory times = [10, 10, 11, 15, 15, 15, 20, 22, 22];
        for (uint32 count = 1; count <= times.length; ++count) {
            feeds.update(record(times[count - 1], count, int256(uint256(count))));
            for (uint64 time = 10; time < 24; ++time) {
                uint32 expected = count;
                while (times[expected - 1] > time) --expected;
                assertRound(feeds.getRoundAt(feedId, time), feeds.getRound(feedId, expected));
            }
            vm.expectRevert(abi.encodeWithSelector(ITrufFeeds.NoRoundAtTime.selector, feedId, 9));
            feeds.getRoundAt(feedId, 9);
        }
    }

    function test_aLatestOnlyFeedHasOneRound() external {
        Query memory query = TrufQuery.lastRecord(PROVIDER, OTHER_STREAM);
        bytes32 id = feeds.registerFeed(query.encode(), false);
        feeds.update(attest(query, 1, point(100, 1)));
        feeds.update(attest(query, 2, point(200, 2)));

        _assertFeed(id, abi.encode(true, false, 2));
        assertRound(feeds.getRound(id, 2), Round(2, 200, 2, 2));
        assertRound(feeds.getRoundAt(id, 200), Round(2, 200, 2, 2));
        vm.expectPartialRevert(ITrufFeeds.HistoryNotKept.selector);
        feeds.getRound(id, 1);
        vm.expectPartialRevert(ITrufFeeds.HistoryNotKept.selector);
        feeds.getRoundAt(id, 199);
    }

    function _assertFeed(bytes32 id, bytes memory expected) private view {
        (bool registered, bool keepsHistory, uint32 latestRoundId) = feeds.getFeed(id);
        vm.assertEq(abi.encode(registered, keepsHistory, latestRoundId), expected);
    }
}

contract TrufAggregatorTest is FeedsTest {
    TrufAggregator private aggregator = new TrufAggregator(feeds, feedId, 8, "CPI");

    function test_describesItself() external view {
        vm.assertEq(abi.encode(aggregator.decimals(), aggregator.description()), abi.encode(8, "CPI"));
    }

    function test_servesTrueHistoryAtEventTimes() external {
        feeds.update(record(100, 1, 1.5e18));
        feeds.update(record(200, 2, -2.5e18));
        vm.assertEq(_call(abi.encodeCall(aggregator.getRoundData, 1)), abi.encode(1, 1.5e8, 100, 100, 1));
        vm.assertEq(_call(abi.encodeCall(aggregator.latestRoundData, ())), abi.encode(2, -2.5e8, 200, 200, 2));
    }

    function test_cutsTowardsZeroToAnyDecimals() external {
        feeds.update(record(100, 1, -1.999999999999999999e18));
        for (uint8 decimals; decimals <= 18; ++decimals) {
            (, int256 answer,,,) = new TrufAggregator(feeds, feedId, decimals, "").latestRoundData();
            vm.assertEq(answer, 1 - 2 * int256(10 ** uint256(decimals)));
        }
    }

    function test_neverDatesARoundAfterTheBlock() external {
        feeds.update(record(NOW + 300, 1, 1));
        (,,, uint256 updatedAt,) = aggregator.latestRoundData();
        vm.assertEq(updatedAt, NOW);
        vm.warp(NOW + 1000);
        (,,, updatedAt,) = aggregator.latestRoundData();
        vm.assertEq(updatedAt, NOW + 300);
    }

    function test_revertsWithoutData() external {
        vm.expectPartialRevert(ITrufFeedsBase.FeedEmpty.selector);
        aggregator.latestRoundData();
        feeds.update(record(100, 1, 1));
        vm.expectPartialRevert(ITrufFeeds.RoundNotFound.selector);
        aggregator.getRoundData(2);
        vm.expectPartialRevert(TrufAggregator.RoundIdTooLarge.selector);
        aggregator.getRoundData(2 ** 64 + 1);
    }

    function test_refusesTooManyDecimals() external {
        vm.expectPartialRevert(TrufAggregator.TooManyDecimals.selector);
        this.deploy(feedId, 19);
    }

    function test_refusesAnUnknownFeed() external {
        vm.expectPartialRevert(ITrufFeedsBase.UnknownFeed.selector);
        this.deploy(0, 8);
    }

    function deploy(bytes32 id, uint8 decimals) external {
        new TrufAggregator(feeds, id, decimals, "");
    }

    function _call(bytes memory data) private view returns (bytes memory result) {
        (, result) = address(aggregator).staticcall(data);
    }
}
