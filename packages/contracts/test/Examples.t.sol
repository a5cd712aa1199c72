// SPDX-License-Identifier: Apache-2.0
pragma solidity ^0.8.24;

import "../contracts/TrufErrors.sol" as Errors;
import {TrufQuery} from "../contracts/TrufQuery.sol";
import {ITrufSigners} from "../contracts/interfaces/ITrufSigners.sol";
import {TestToken} from "../contracts/testing/TestToken.sol";
import {FeedReader} from "../examples/FeedReader.sol";
import {PricedOrders} from "../examples/PricedOrders.sol";
import {ThresholdPayout} from "../examples/ThresholdPayout.sol";
import {FeedsTest} from "./support/FeedsTest.sol";
import {vm} from "./support/Test.sol";

contract ExamplesTest is FeedsTest {
    address private constant BULL = address(0xb011);
    address private constant BEAR = address(0xbea4);
    address private constant FUNDER = address(0xf0d);
    uint32 private constant WINDOW = 2 days;

    TestToken private token = new TestToken("", "", 18);
    PricedOrders private orders = new PricedOrders(feeds, PROVIDER, STREAM);
    ThresholdPayout private payout = deploy(_terms());

    function test_readsAFeed() external {
        feeds.update(record(NOW - 1 days, 1, 301.125e18));
        vm.assertEq(new FeedReader(feeds, feedId).value(), 301.125e18);
    }

    function test_pricesAnOrder() external {
        vm.assertEq(orders.order(4, record(NOW - 1 hours, 1, 2.5e18)), 10);
        vm.assertEq(orders.order(1, record(NOW, 1, 1)), 1);
    }

    function test_stopsPricingWithARevokedKey() external {
        bytes memory payload = record(NOW, 1, 1e18);
        feeds.revokeSigner(LEADER);
        vm.expectPartialRevert(ITrufSigners.RevokedSigner.selector);
        orders.order(1, payload);
    }

    function test_refusesAnOldOrNegativePrice() external {
        (bytes memory old, bytes memory negative) = (record(NOW - 1 hours - 1, 1, 1e18), record(NOW, 1, -1e18));
        vm.expectPartialRevert(Errors.StaleEvent.selector);
        orders.order(1, old);
        vm.expectPartialRevert(PricedOrders.PriceNotPositive.selector);
        orders.order(1, negative);
    }

    function testFuzz_paysByTheAnswerOnceItsWindowHasClosed(bool wasAbove) external {
        vm.warp(NOW + 1 hours);
        payout.answer(_answer(1, wasAbove));
        _assertPaysAt(NOW + 1 hours + WINDOW, wasAbove ? BULL : BEAR);
    }

    function test_aLaterAnswerReplacesAHastyOneWithoutMovingTheClose() external {
        bytes memory hasty = _answer(1, false);
        payout.answer(hasty);
        vm.warp(NOW + WINDOW - 1);
        payout.answer(_answer(2, true));

        bytes[2] memory notLater = [hasty, _answer(2, false)];
        for (uint256 i; i < notLater.length; ++i) {
            vm.expectRevert(abi.encodeWithSelector(ThresholdPayout.NotLater.selector, 2));
            payout.answer(notLater[i]);
        }
        _assertPaysAt(NOW + WINDOW, BULL);
    }

    function test_aFailedOrAnotherQuestionLeavesItUnanswered() external {
        bytes memory failed = attest(above(NOW), 1, points(0, 0, 0));
        bytes memory easier = attest(TrufQuery.priceAbove(PROVIDER, STREAM, NOW, 1), 1, abi.encode(true));
        vm.expectRevert(Errors.EmptyResult.selector);
        payout.answer(failed);
        vm.expectRevert(Errors.QueryMismatch.selector);
        payout.answer(easier);
        _assertPaysAt(NOW + WINDOW, FUNDER);
    }

    function test_refusesTermsThatWouldLockOrForfeitTheTokens() external {
        for (uint256 flaw; flaw < 5; ++flaw) {
            ThresholdPayout.Terms memory terms = _terms();
            if (flaw == 0) terms.ifAbove = address(0);
            if (flaw == 1) terms.otherwise = address(0);
            if (flaw == 2) terms.ifUnanswered = address(0);
            if (flaw == 3) (terms.time, terms.windowSeconds) = (NOW + 1, 0);
            if (flaw == 4) terms.time = NOW - WINDOW;
            vm.expectRevert(ThresholdPayout.InvalidTerms.selector);
            this.deploy(terms);
        }
    }

    function deploy(ThresholdPayout.Terms memory terms) public returns (ThresholdPayout) {
        return new ThresholdPayout(feeds, terms);
    }

    function _assertPaysAt(uint256 closesAt, address payee) private {
        token.mint(address(payout), 100);
        vm.warp(closesAt - 1);
        vm.expectRevert(abi.encodeWithSelector(ThresholdPayout.WindowOpen.selector, closesAt));
        payout.pay(token);

        vm.warp(closesAt);
        bytes memory late = _answer(9, true);
        vm.expectRevert(ThresholdPayout.WindowClosed.selector);
        payout.answer(late);
        payout.pay(token);
        vm.assertEq(token.balanceOf(payee), 100);
    }

    function _answer(uint64 height, bool wasAbove) private pure returns (bytes memory) {
        return attest(above(NOW), height, abi.encode(wasAbove));
    }

    function _terms() private pure returns (ThresholdPayout.Terms memory) {
        return ThresholdPayout.Terms(PROVIDER, STREAM, NOW, 50_000e18, WINDOW, BULL, BEAR, FUNDER);
    }
}
