// SPDX-License-Identifier: Apache-2.0
pragma solidity ^0.8.24;

import {TrufFeeds} from "../../contracts/TrufFeeds.sol";
import {Round} from "../../contracts/interfaces/ITrufFeeds.sol";
import {AttestationTest} from "./AttestationTest.sol";
import {vm} from "./Test.sol";

/// @dev Starts with one feed, of `latest()`, that keeps history.
abstract contract FeedsTest is AttestationTest {
    TrufFeeds internal feeds = new TrufFeeds(address(this), only(LEADER));
    bytes32 internal feedId = feeds.registerFeed(latest().encode(), true);

    function record(uint64 time, uint64 height, int256 value) internal pure returns (bytes memory) {
        return attest(latest(), height, point(time, value));
    }

    function assertRound(Round memory actual, Round memory expected) internal pure {
        vm.assertEq(abi.encode(actual), abi.encode(expected));
    }
}
