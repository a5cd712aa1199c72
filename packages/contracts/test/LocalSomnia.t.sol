// SPDX-License-Identifier: Apache-2.0
pragma solidity ^0.8.24;

import {LocalMulticall} from "../contracts/testing/LocalMulticall.sol";
import {LocalReactivity} from "../contracts/testing/LocalReactivity.sol";
import {Test, vm} from "./support/Test.sol";

contract LocalSomniaTest is Test {
    LocalReactivity private reactivity = new LocalReactivity();

    function test_keepsASubscriptionUntilItsOwnerCancels() external {
        LocalReactivity.SubscriptionData memory data;
        data.emitter = STRANGER;
        vm.assertEq(reactivity.subscribe(data), 1);
        (LocalReactivity.SubscriptionData memory stored, address owner) = reactivity.getSubscriptionInfo(1);
        vm.assertEq(abi.encode(stored, owner), abi.encode(data, this));

        vm.expectRevert(abi.encodeWithSelector(LocalReactivity.NotSubscriptionOwner.selector, 1, STRANGER));
        vm.prank(STRANGER);
        reactivity.unsubscribe(1);
        reactivity.unsubscribe(1);
        vm.assertEq(reactivity.allSubscriptions()[0].owner, address(0));
        for (uint256 id; id < 3; ++id) {
            vm.expectRevert(abi.encodeWithSelector(LocalReactivity.UnknownSubscription.selector, id));
            reactivity.getSubscriptionInfo(id);
        }
    }

    function test_aMulticallFailsOnlyWithACallThatMayNot() external {
        LocalMulticall multicall = new LocalMulticall();
        LocalMulticall.Call[] memory calls = new LocalMulticall.Call[](2);
        calls[0] = LocalMulticall.Call(address(reactivity), false, abi.encodeCall(reactivity.allSubscriptions, ()));
        calls[1] = LocalMulticall.Call(address(reactivity), true, abi.encodeCall(reactivity.unsubscribe, (1)));
        LocalMulticall.Result[] memory results = multicall.aggregate3(calls);
        vm.assertEq(abi.encode(results[0].success, results[1].success), abi.encode(true, false));
        vm.assertEq(results[1].returnData, abi.encodeWithSelector(LocalReactivity.UnknownSubscription.selector, 1));

        calls[1].allowFailure = false;
        vm.expectRevert(abi.encodeWithSelector(LocalMulticall.CallFailed.selector, 1));
        multicall.aggregate3(calls);
    }
}
