// SPDX-License-Identifier: Apache-2.0
pragma solidity ^0.8.24;

import {TrufAttestation} from "../contracts/TrufAttestation.sol";
import "../contracts/TrufErrors.sol" as Errors;
import {Refusal} from "../contracts/TrufErrors.sol";
import {ConsumerTest} from "./support/ConsumerTest.sol";
import {vm} from "./support/Test.sol";

contract ResultsTest is ConsumerTest {
    bytes private noRows = points(0, 0, 0);

    function testFuzz_readsAPoint(uint32 ageSeconds, int256 value) external view {
        uint64 time = NOW - (ageSeconds % NOW);
        bytes memory payload = attest(rawQuery(4, ""), point(time, value));
        (int256 readValue, uint64 readTime) = consumer.point(payload, NOW - time);
        vm.assertEq(abi.encode(readValue, readTime), abi.encode(value, time));
        (Refusal refusal, int256 triedValue, uint64 triedTime) = consumer.tryPoint(payload, NOW - time);
        vm.assertEq(abi.encode(refusal, triedValue, triedTime), abi.encode(Refusal.None, value, time));
    }

    function test_readsAnOutcomeAndItsTime() external view {
        for (uint256 word; word < 2; ++word) {
            bytes memory payload = attest(above(NOW - 5), 1, abi.encode(word));
            (bool answer, uint64 time) = consumer.outcome(payload);
            vm.assertEq(abi.encode(answer, time), abi.encode(word, NOW - 5));
            (Refusal refusal, bool triedAnswer, uint64 triedTime) = consumer.tryOutcome(payload);
            vm.assertEq(abi.encode(refusal, triedAnswer, triedTime), abi.encode(Refusal.None, word, NOW - 5));
        }
    }

    function test_anOutcomeBefore1970HasTimeZero() external view {
        (, uint64 time) = consumer.outcome(attest(patch(above(1).encode(), 240, hex"ff"), abi.encode(true)));
        vm.assertEq(uint256(time), 0);
    }

    function test_readsEachPointOfASeries() external {
        bytes memory payload = attest(rawQuery(1, ""), points(5, NOW - 10, -2));
        for (uint256 i; i < 5; ++i) {
            (int256 value, uint64 time) = consumer.seriesPoint(payload, i);
            vm.assertEq(abi.encode(value, time), abi.encode(int256(i) - 2, NOW - 10 + i));
        }
        vm.expectRevert(abi.encodeWithSelector(TrufAttestation.PointOutOfBounds.selector, 5, 5));
        consumer.seriesPoint(payload, 5);
    }

    function test_eachActionHasOneReader() external {
        for (uint16 action; action < 14; ++action) {
            bytes memory query = patch(above(NOW).encode(), 60, abi.encodePacked(action));
            bytes memory payload = attest(query, point(NOW, 1));
            if (action == 4 || action == 5 || action == 10 || action == 11) consumer.point(payload, 0);
            else _assertNoPoint(payload, Refusal.WrongResultType, Errors.WrongResultType.selector);

            if (action == 0 || action > 3) vm.expectRevert(Errors.WrongResultType.selector);
            consumer.seriesPoint(payload, 0);

            payload = attest(query, abi.encode(true));
            if (action >= 6 && action <= 9) consumer.outcome(payload);
            else _assertNoOutcome(payload, Refusal.WrongResultType, Errors.WrongResultType.selector);
        }
    }

    function test_noReaderTakesARefusedAttestation() external {
        bytes4 selector = Errors.WrongResultType.selector;
        _assertNoPoint(sign(body(latest().encode(), 1, point(NOW, 1)), 2), Refusal.WrongResultType, selector);
        _assertNoOutcome(sign(body(above(NOW).encode(), 1, abi.encode(true)), 2), Refusal.WrongResultType, selector);
    }

    function test_aFailedQueryIsNeverAnAnswer() external {
        _assertNoPoint(attest(latest(), 1, noRows), Refusal.EmptyResult, Errors.EmptyResult.selector);
        _assertNoOutcome(attest(above(NOW), 1, noRows), Refusal.EmptyResult, Errors.EmptyResult.selector);
        _assertNoSeries(noRows, Errors.EmptyResult.selector);
    }

    function test_refusesMisshapenPoints() external {
        bytes memory one = point(NOW, 1);
        bytes[8] memory results = [
            patch(one, 31, hex"41"),
            patch(one, 63, hex"81"),
            patch(one, 95, hex"02"),
            patch(one, 159, hex"02"),
            bytes.concat(one, hex"00"),
            cut(one, 191),
            abi.encode(true),
            bytes("")
        ];
        for (uint256 i; i < results.length; ++i) {
            _assertNoPoint(attest(latest(), 1, results[i]), Refusal.MalformedResult, Errors.MalformedResult.selector);
            _assertNoSeries(results[i], Errors.MalformedResult.selector);
        }
        bytes memory two = attest(latest(), 1, points(2, NOW, 1));
        _assertNoPoint(two, Refusal.MalformedResult, Errors.MalformedResult.selector);
    }

    function test_refusesMisshapenOutcomes() external {
        bytes[3] memory results = [abi.encode(2), abi.encode(1, 0), point(NOW, 1)];
        for (uint256 i; i < results.length; ++i) {
            bytes memory payload = attest(above(NOW), 1, results[i]);
            _assertNoOutcome(payload, Refusal.MalformedResult, Errors.MalformedResult.selector);
        }
    }

    function test_refusesAnOutcomeWhoseArgsHoldNoTime() external {
        bytes memory shortened = patch(cut(above(0).encode(), 66 + 181), 62, abi.encodePacked(uint32(181)));
        _assertNoOutcome(attest(shortened, abi.encode(true)), Refusal.MalformedArgs, Errors.MalformedArgs.selector);
        bytes memory retyped = patch(above(0).encode(), 66 + 158, "text");
        _assertNoOutcome(attest(retyped, abi.encode(true)), Refusal.MalformedArgs, Errors.MalformedArgs.selector);
    }

    function test_allowsFiveMinutesOfClockDrift() external {
        consumer.point(attest(latest(), 1, point(NOW + 300, 1)), 0);
        consumer.outcome(attest(above(NOW + 300), 1, abi.encode(true)));

        bytes4 selector = Errors.FutureEvent.selector;
        _assertNoPoint(attest(latest(), 1, point(NOW + 301, 1)), Refusal.FutureEvent, selector);
        _assertNoPoint(attest(latest(), 1, point(2 ** 64 + uint256(NOW), 1)), Refusal.FutureEvent, selector);
        _assertNoOutcome(attest(above(NOW + 301), 1, abi.encode(true)), Refusal.FutureEvent, selector);
        _assertNoSeries(point(NOW + 301, 1), selector);
    }

    function test_refusesAWholeSeriesThatEndsInTheFuture() external {
        consumer.seriesPoint(attest(rawQuery(1, ""), points(3, NOW + 298, 1)), 0);
        _assertNoSeries(points(3, NOW + 299, 1), Errors.FutureEvent.selector);
    }

    function test_neverReturnsAFuturePointOfAnUnorderedSeries() external {
        _assertNoSeries(patch(points(3, NOW, 1), 96, abi.encode(NOW + 301)), Errors.FutureEvent.selector);
    }

    function test_refusesAStalePoint() external {
        _assertNoPoint(attest(latest(), 1, point(NOW - 61, 1)), Refusal.StaleEvent, Errors.StaleEvent.selector);
    }

    function _assertNoPoint(bytes memory payload, Refusal why, bytes4 selector) private {
        vm.expectPartialRevert(selector);
        consumer.point(payload, 60);
        (Refusal refusal, int256 value, uint64 time) = consumer.tryPoint(payload, 60);
        vm.assertEq(abi.encode(refusal, value, time), abi.encode(why, 0, 0));
    }

    function _assertNoOutcome(bytes memory payload, Refusal why, bytes4 selector) private {
        vm.expectPartialRevert(selector);
        consumer.outcome(payload);
        (Refusal refusal, bool answer, uint64 time) = consumer.tryOutcome(payload);
        vm.assertEq(abi.encode(refusal, answer, time), abi.encode(why, false, 0));
    }

    function _assertNoSeries(bytes memory result, bytes4 selector) private {
        bytes memory payload = attest(rawQuery(1, ""), result);
        vm.expectPartialRevert(selector);
        consumer.seriesPoint(payload, 0);
    }
}
