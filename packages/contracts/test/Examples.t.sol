// SPDX-License-Identifier: Apache-2.0
pragma solidity ^0.8.24;

import "../contracts/TrufErrors.sol" as Errors;
import {TrufQuery} from "../contracts/TrufQuery.sol";
import {TestToken} from "../contracts/testing/TestToken.sol";
import {FeedReader} from "../examples/FeedReader.sol";
import {PricedOrders} from "../examples/PricedOrders.sol";
import {ThresholdPayout} from "../examples/ThresholdPayout.sol";
import {FeedsTest} from "./support/FeedsTest.sol";
import {vm} from "./support/Test.sol";

contract ExamplesTest is FeedsTest {
    address private constant BULL = address(0xb011);
    address private constant BEAR = address(0xbea4);

    TestToken private token = new TestToken("", "", 18);
    PricedOrders private orders = new PricedOrders(LEADER, PROVIDER, STREAM);
    ThresholdPayout private payout =
        new ThresholdPayout(feeds, ThresholdPayout.Terms(PROVIDER, STREAM, NOW, 50_000e18, BULL, BEAR));

    function test_readsAFeed() external {
        feeds.update(record(NOW - 1 days, 1, 301.125e18));
        vm.assertEq(new FeedReader(feeds, feedId).value(), 301.125e18);
    }

    function test_pricesAnOrder() external {
        vm.assertEq(orders.order(4, record(NOW - 1 hours, 1, 2.5e18)), 10);
    }

    function test_refusesAnOldOrNegativePrice() external {
        (bytes memory old, bytes memory negative) = (record(NOW - 1 hours - 1, 1, 1e18), record(NOW, 1, -1e18));
        vm.expectPartialRevert(Errors.StaleEvent.selector);
        orders.order(1, old);
        vm.expectPartialRevert(PricedOrders.PriceNotPositive.selector);
        orders.order(1, negative);
    }

    function testFuzz_paysTheWinnerOfTheFirstAnswer(bool wasAbove) external {
        token.mint(address(payout), 100);
        payout.settle(attest(above(NOW), 1, abi.encode(wasAbove)));
        bytes memory contrary = attest(above(NOW), 2, abi.encode(!wasAbove));
        vm.expectRevert(ThresholdPayout.AlreadySettled.selector);
        payout.settle(contrary);

        payout.pay(token);
        vm.assertEq(token.balanceOf(wasAbove ? BULL : BEAR), 100);
    }

    function test_paysNobodyForAFailedOrAnotherQuestion() external {
        bytes memory failed = attest(above(NOW), 1, points(0, 0, 0));
        bytes memory easier = attest(TrufQuery.priceAbove(PROVIDER, STREAM, NOW, 1), 1, abi.encode(true));
        vm.expectRevert(Errors.EmptyResult.selector);
        payout.settle(failed);
        vm.expectRevert(Errors.QueryMismatch.selector);
        payout.settle(easier);
        vm.expectRevert(ThresholdPayout.NotSettled.selector);
        payout.pay(token);
    }
}
