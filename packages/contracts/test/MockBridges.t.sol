// SPDX-License-Identifier: Apache-2.0
pragma solidity ^0.8.24;

import {BatchClaimer} from "../contracts/BatchClaimer.sol";
import {TrufBridge} from "../contracts/TrufBridge.sol";
import {MockClaimWithdrawal} from "../contracts/testing/MockClaimWithdrawal.sol";
import {MockRewardDistributor} from "../contracts/testing/MockRewardDistributor.sol";
import {BridgeTest} from "./support/BridgeTest.sol";
import {vm} from "./support/Test.sol";

contract MockBridgesTest is BridgeTest {
    uint256 private constant FEE = 10;

    function test_claimWithdrawalPaysOnceForExactlyOneSignature() external {
        BatchClaimer.Claim memory claim = _fundedClaimAt(address(new MockClaimWithdrawal(token, vm.addr(1))));
        _assertRejected(claim);
        signWith(claim, hex"02");
        _assertRejected(claim);
        signWith(claim, hex"01");
        claim.amount = 4;
        _assertRejected(claim);

        claim.amount = 5;
        _claimWithdrawal(claim);
        vm.assertEq(token.balanceOf(ALICE), 5);
        _assertRejected(claim);
    }

    function test_theDistributorPaysOnceFromAPostedRootForAFee() external {
        MockRewardDistributor distributor = new MockRewardDistributor(token, FEE, false);
        BatchClaimer.Claim memory claim = _fundedClaimAt(address(distributor));
        vm.deal(STRANGER, 100);
        vm.expectRevert(bytes("unknown root"));
        _claimReward(claim, 5, FEE);
        vm.prank(BOB);
        distributor.postReward(claim.root, 5);
        vm.expectRevert(bytes("wrong proof"));
        _claimReward(claim, 4, FEE);
        vm.expectRevert(bytes("fee not covered"));
        _claimReward(claim, 5, FEE - 1);

        uint256 balanceBefore = STRANGER.balance;
        _claimReward(claim, 5, FEE + 1);
        vm.assertEq(balanceBefore - STRANGER.balance, FEE);
        vm.assertEq(abi.encode(token.balanceOf(ALICE), BOB.balance), abi.encode(5, FEE));
        bytes32 leaf = keccak256(abi.encode(keccak256(abi.encode(ALICE, 5, distributor, BLOCK_HASH))));
        vm.assertTrue(distributor.isLeafRewardClaimed(claim.root, leaf));
        vm.expectRevert(bytes("spent leaf"));
        _claimReward(claim, 5, FEE);
    }

    function test_theDistributorsGetterHasOneNameAtATime() external {
        MockRewardDistributor long = new MockRewardDistributor(token, FEE, false);
        MockRewardDistributor short = new MockRewardDistributor(token, FEE, true);
        vm.assertFalse(short.isRewardClaimed(0, 0));
        vm.expectRevert(bytes("no such function"));
        short.isLeafRewardClaimed(0, 0);
        vm.expectRevert(bytes("no such function"));
        long.isRewardClaimed(0, 0);
    }

    function _fundedClaimAt(address mock) private returns (BatchClaimer.Claim memory) {
        bridge = TrufBridge(mock);
        token.mint(mock, 100);
        return claimOf(ALICE, 5, BLOCK_HASH);
    }

    function _assertRejected(BatchClaimer.Claim memory claim) private {
        vm.expectRevert(MockClaimWithdrawal.Rejected.selector);
        _claimWithdrawal(claim);
    }

    function _claimWithdrawal(BatchClaimer.Claim memory claim) private {
        MockClaimWithdrawal.Signature[] memory signatures =
            abi.decode(abi.encode(claim.signatures), (MockClaimWithdrawal.Signature[]));
        MockClaimWithdrawal(claim.bridge)
            .claimWithdrawal(ALICE, claim.amount, BLOCK_HASH, claim.root, claim.proof, signatures);
    }

    function _claimReward(BatchClaimer.Claim memory claim, uint256 amount, uint256 fee) private {
        vm.prank(STRANGER);
        MockRewardDistributor(claim.bridge).claimReward{value: fee}(ALICE, amount, BLOCK_HASH, claim.root, claim.proof);
    }
}
