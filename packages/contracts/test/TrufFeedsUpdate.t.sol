// SPDX-License-Identifier: Apache-2.0
pragma solidity ^0.8.24;

import "../contracts/TrufErrors.sol" as Errors;
import {Query, TrufQuery} from "../contracts/TrufQuery.sol";
import {ITrufFeedsBase, Round} from "../contracts/interfaces/ITrufFeeds.sol";
import {ITrufSigners} from "../contracts/interfaces/ITrufSigners.sol";
import {FeedsTest} from "./support/FeedsTest.sol";
import {vm} from "./support/Test.sol";

contract TrufFeedsUpdateTest is FeedsTest {
    function test_registersAQueryUnderItsCanonicalId() external {
        Query memory query = TrufQuery.lastRecord(PROVIDER, OTHER_STREAM);
        bytes memory upperCase = patch(query.encode(), 105, "D");
        vm.expectEmit(address(feeds));
        emit ITrufFeedsBase.FeedRegistered(query.id(), PROVIDER, OTHER_STREAM, false, query.encode());
        vm.assertEq(feeds.registerFeed(upperCase, false), query.id());
    }

    function test_refusesBadRegistrations() external {
        bytes memory query = latest().encode();
        _assertNoFeed(query, ITrufFeedsBase.FeedAlreadyRegistered.selector);
        _assertNoFeed(TrufQuery.lastRecordBefore(PROVIDER, STREAM, 5).encode(), ITrufFeedsBase.FeedPinsBefore.selector);
        _assertNoFeed(patch(query, 61, hex"01"), Errors.UnsupportedAction.selector);
        _assertNoFeed(patch(query, 59, "0"), Errors.HeaderMismatch.selector);
        _assertNoFeed(cut(query, 10), Errors.MalformedHeader.selector);
        _assertNoFeed(patch(query, 3, hex"15"), Errors.MalformedHeader.selector);
        _assertNoFeed(patch(query, 27, hex"21"), Errors.MalformedHeader.selector);
        _assertNoFeed(patch(query, 65, hex"00"), Errors.MalformedHeader.selector);

        query = above(5).encode();
        expectOwnerOnly();
        feeds.registerFeed(query, true);
    }

    function testFuzz_anyoneUpdatesAndNothingIsLostInPacking(uint64 time, uint64 height, int128 value) external {
        vm.warp(2 ** 36 - 301);
        Round memory round = Round(1, time % 2 ** 36, height, value % 1e36);
        bytes memory payload = record(round.time, height, round.value);

        vm.expectEmit(address(feeds));
        emit ITrufFeedsBase.FeedUpdated(feedId, 1, round.time, height, round.value);
        vm.prank(STRANGER);
        (bytes32 updatedId, uint32 roundId) = feeds.update(payload);
        vm.assertEq(abi.encode(updatedId, roundId), abi.encode(feedId, 1));
        assertRound(feeds.latestRound(feedId), round);
    }

    function test_takesAFirstRoundOfAllZeros() external {
        feeds.update(record(0, 0, 0));
        assertRound(feeds.latestRound(feedId), Round(1, 0, 0, 0));
    }

    function test_takesTnsWholeRangeOfValues() external {
        feeds.update(record(1, 1, 1e36 - 1));
        feeds.update(record(2, 1, 1 - 1e36));
        vm.assertEq(feeds.getRound(feedId, 1).value, 1e36 - 1);
        vm.assertEq(feeds.getRound(feedId, 2).value, 1 - 1e36);
        _assertRefused(record(3, 1, 1e36), ITrufFeedsBase.ValueOutOfRange.selector);
        _assertRefused(record(3, 1, -1e36), ITrufFeedsBase.ValueOutOfRange.selector);
    }

    function test_neverGoesBack() external {
        feeds.update(record(100, 10, 1));
        _assertRefused(record(99, 11, 1), ITrufFeedsBase.UpdateOutdated.selector);
        _assertRefused(record(100, 9, 2), ITrufFeedsBase.UpdateOutdated.selector);
        _assertRefused(record(100, 10, 2), ITrufFeedsBase.UpdateOutdated.selector);
        _assertRefused(record(100, 10, 1), ITrufFeedsBase.UpdateReplayed.selector);
        _assertRefused(record(100, 11, 1), ITrufFeedsBase.UpdateReplayed.selector);
    }

    function test_aCorrectionIsANewRound() external {
        feeds.update(record(100, 10, 1));
        feeds.update(record(100, 11, 2));
        assertRound(feeds.getRound(feedId, 1), Round(1, 100, 10, 1));
        assertRound(feeds.latestRound(feedId), Round(2, 100, 11, 2));
    }

    function test_aForgedHeightDoesNotBlockTheFeed() external {
        feeds.update(record(100, type(uint64).max, 1));
        feeds.update(record(101, 10, 1));
        assertRound(feeds.latestRound(feedId), Round(2, 101, 10, 1));
    }

    function test_aFutureRecordDoesNotBlockTheFeed() external {
        _assertRefused(record(NOW + 301, 10, 1), Errors.FutureEvent.selector);
        feeds.update(attest(TrufQuery.lastRecordBefore(PROVIDER, STREAM, NOW + 1), 11, point(NOW, 2)));
        assertRound(feeds.latestRound(feedId), Round(1, NOW, 11, 2));
    }

    function test_takesAnotherEncodingOfItsQuery() external {
        feeds.update(attest(patch(latest().encode(), 105, "D"), point(1, 1)));
        feeds.update(attest(patch(TrufQuery.lastRecordBefore(PROVIDER, STREAM, 9).encode(), 105, "D"), point(2, 1)));
        assertRound(feeds.latestRound(feedId), Round(2, 2, 1, 1));
    }

    function test_leavesOnlyBeforeFree() external {
        bytes memory query = TrufQuery.lastRecordBefore(PROVIDER, STREAM, NOW).encode();
        for (uint256 i = 60; i < query.length; ++i) {
            bool isLength = i >= 62 && i < 66;
            bool isBefore = i >= 240 && i < 248;
            if (isLength || isBefore || _isPrecisionOrScale(i)) continue;
            bytes memory payload = attest(patch(query, i, bytes.concat(query[i] ^ 0x01)), point(NOW, 1));
            (bool ok,) = address(feeds).call(abi.encodeCall(feeds.update, payload));
            vm.assertFalse(ok);
        }
    }

    function test_afterIsNotFree() external {
        feeds.registerFeed(TrufQuery.firstRecord(PROVIDER, STREAM).encode(), true);
        bytes memory payload = attest(TrufQuery.firstRecordAfter(PROVIDER, STREAM, 5), 1, point(NOW, 1));
        _assertRefused(payload, ITrufFeedsBase.UnknownFeed.selector);
    }

    function test_namesEachRefusal() external {
        bytes memory one = point(NOW, 1);
        bytes memory other = TrufQuery.lastRecord(PROVIDER, OTHER_STREAM).encode();
        _assertRefused(attest(other, one), ITrufFeedsBase.UnknownFeed.selector);
        _assertRefused(attest(patch(other, 28, bytes.concat(STREAM)), one), Errors.HeaderMismatch.selector);
        _assertRefused(attest(latest().frozenAt(12), 1, one), Errors.UnexpectedFrozenAt.selector);
        _assertRefused(attest(patch(latest().encode(), 61, hex"01"), one), Errors.UnsupportedAction.selector);
        _assertRefused(attest(latest(), 1, points(0, 0, 0)), Errors.EmptyResult.selector);
        _assertRefused(bytes.concat(record(NOW, 1, 1), hex"00"), Errors.TrailingBytes.selector);
        _assertRefused(sign(body(latest().encode(), 1, one), 2), Errors.WrongSigner.selector);

        feeds.retireSigner(LEADER, 10);
        _assertRefused(record(NOW, 11, 1), ITrufSigners.SignerOutsideHeights.selector);
        feeds.revokeSigner(LEADER);
        _assertRefused(record(NOW, 10, 1), ITrufSigners.RevokedSigner.selector);
    }

    function test_storesAnOutcomeAtItsTimestamp() external {
        bytes32 id = feeds.registerFeed(above(500).encode(), true);
        feeds.update(attest(above(500), 1, abi.encode(true)));
        feeds.update(attest(above(500), 2, abi.encode(false)));
        assertRound(feeds.getRound(id, 1), Round(1, 500, 1, 1e18));
        assertRound(feeds.getRound(id, 2), Round(2, 500, 2, 0));
        _assertRefused(attest(above(500), 3, points(0, 0, 0)), Errors.EmptyResult.selector);
    }

    function test_aBatchSkipsWhatAnotherRelaySentFirst() external {
        bytes[] memory batch = new bytes[](4);
        (batch[0], batch[1]) = (record(100, 10, 1), record(99, 9, 1));
        (batch[2], batch[3]) = (record(101, 11, 2), record(102, 12, 3));
        feeds.update(batch[0]);

        vm.expectEmit(address(feeds));
        emit ITrufFeedsBase.UpdateSkipped(feedId, 100, 10);
        vm.expectEmit(address(feeds));
        emit ITrufFeedsBase.UpdateSkipped(feedId, 99, 9);
        vm.assertEq(feeds.updateBatch(batch), 2);
        assertRound(feeds.latestRound(feedId), Round(3, 102, 12, 3));
    }

    function test_aBatchRevertsOnAnyOtherRefusal() external {
        bytes[] memory batch = new bytes[](2);
        (batch[0], batch[1]) = (record(100, 10, 1), record(NOW + 301, 11, 1));
        vm.expectPartialRevert(Errors.FutureEvent.selector);
        feeds.updateBatch(batch);
    }

    /// @dev The node ignores both on these five args, which start where the list says.
    function _isPrecisionOrScale(uint256 position) private pure returns (bool) {
        uint16[5] memory starts = [70, 144, 208, 248, 275];
        for (uint256 i; i < starts.length; ++i) {
            if (position >= starts[i] + 21 && position < starts[i] + 25) return true;
        }
        return false;
    }

    function _assertNoFeed(bytes memory query, bytes4 selector) private {
        vm.expectPartialRevert(selector);
        feeds.registerFeed(query, true);
    }

    function _assertRefused(bytes memory payload, bytes4 selector) private {
        vm.expectPartialRevert(selector);
        feeds.update(payload);
    }
}
