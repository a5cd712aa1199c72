// SPDX-License-Identifier: Apache-2.0
pragma solidity ^0.8.24;

import {MockAggregator} from "../contracts/testing/MockAggregator.sol";
import {vm} from "./support/Test.sol";

contract MockAggregatorTest {
    MockAggregator private mock = new MockAggregator(8, "ETH / USD");

    function test_revertsBeforeItsFirstRound() external {
        vm.expectPartialRevert(MockAggregator.NoDataPresent.selector);
        mock.latestRoundData();
    }

    function test_numbersRoundsAsAProxyDoes() external {
        vm.assertEq(uint256(mock.pushRound(10, 100)), 2 ** 64 + 1);
        mock.startPhase();
        mock.pushRound(20, 200);

        (uint80 roundId, int256 answer,, uint256 updatedAt,) = mock.latestRoundData();
        vm.assertEq(abi.encode(roundId, answer, updatedAt), abi.encode(2 * 2 ** 64 + 1, 20, 200));
        (, answer,,,) = mock.getRoundData(2 ** 64 + 1);
        vm.assertEq(answer, 10);
        vm.expectPartialRevert(MockAggregator.NoDataPresent.selector);
        mock.getRoundData(2 ** 64 + 2);
    }
}
