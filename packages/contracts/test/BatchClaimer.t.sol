// SPDX-License-Identifier: Apache-2.0
pragma solidity ^0.8.24;

import {BatchClaimer} from "../contracts/BatchClaimer.sol";
import {ITrufBridge} from "../contracts/interfaces/ITrufBridge.sol";
import {TestToken} from "../contracts/testing/TestToken.sol";
import {BridgeTest} from "./support/BridgeTest.sol";
import {vm} from "./support/Test.sol";

contract BatchClaimerTest is BridgeTest {
    uint256 private constant GAS_PER_CLAIM = 500_000;

    BatchClaimer private claimer = new BatchClaimer();

    function test_goesOnAfterAClaimedWithdrawal() external {
        BatchClaimer.Claim memory claim = claimOf(ALICE, 5, BLOCK_HASH);
        withdraw(claim);
        _assertIsolated(claim, abi.encodeWithSelector(ITrufBridge.AlreadyProcessed.selector));
    }

    function test_goesOnAfterABlockedRecipient() external {
        token.setBlocked(ALICE, true);
        bytes memory reason = abi.encodeWithSelector(TestToken.AccountBlocked.selector, ALICE);
        _assertIsolated(claimOf(ALICE, 5, BLOCK_HASH), reason);
    }

    function test_doesNotTakeAnEmptyAccountForABridge() external {
        _assertIsolated(_claimAt(""), abi.encodeWithSelector(BatchClaimer.NotAContract.selector, STRANGER));
    }

    function test_goesOnAfterAClaimThatBurnsItsGas() external {
        // INVALID
        _assertIsolated(_claimAt(hex"fe"), "");
    }

    function test_cutsALongReasonShort() external {
        // REVERT with 65,535 zero bytes
        _assertIsolated(_claimAt(hex"61ffff6000fd"), new bytes(256));
    }

    function test_aPaidClaimHasNoReason() external {
        BatchClaimer.Claim[] memory claims = new BatchClaimer.Claim[](1);
        // RETURN with one word
        claims[0] = _claimAt(hex"60206000f3");
        vm.assertEq(abi.encode(claimer.claimMany(claims, GAS_PER_CLAIM)[0]), abi.encode(BatchClaimer.Result(true, "")));
    }

    function testFuzz_neverStarvesAClaimOfGas(uint24 gasLimit) external {
        BatchClaimer.Claim[] memory claims = new BatchClaimer.Claim[](1);
        claims[0] = claimOf(ALICE, 5, BLOCK_HASH);
        bytes memory call = abi.encodeCall(claimer.claimMany, (claims, GAS_PER_CLAIM));
        (bool ok,) = address(claimer).call{gas: gasLimit % 600_000}(call);
        vm.assertEq(token.balanceOf(ALICE), ok ? 5 : 0);

        vm.expectRevert(abi.encodeWithSelector(BatchClaimer.InsufficientGas.selector, 0));
        claimer.claimMany{gas: GAS_PER_CLAIM}(claims, GAS_PER_CLAIM);
    }

    function _claimAt(bytes memory code) private returns (BatchClaimer.Claim memory claim) {
        vm.etch(STRANGER, code);
        claim = claimOf(ALICE, 5, BLOCK_HASH);
        claim.bridge = STRANGER;
    }

    /// @dev Sends `bad` between two good claims.
    function _assertIsolated(BatchClaimer.Claim memory bad, bytes memory reason) private {
        BatchClaimer.Claim[] memory claims = new BatchClaimer.Claim[](3);
        (claims[0], claims[1], claims[2]) = (claimOf(BOB, 1, BLOCK_HASH), bad, claimOf(BOB, 2, BLOCK_HASH));

        vm.expectEmit(address(claimer));
        emit BatchClaimer.ClaimFailed(1, bad.bridge, ALICE, BLOCK_HASH, reason);
        BatchClaimer.Result[] memory results = claimer.claimMany{gas: 3 * GAS_PER_CLAIM}(claims, GAS_PER_CLAIM);
        vm.assertEq(abi.encode(results[0].paid, results[1].paid, results[2].paid), abi.encode(true, false, true));
        vm.assertEq(results[1].reason, reason);
        vm.assertEq(token.balanceOf(BOB), 3);
    }
}
