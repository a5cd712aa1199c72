// SPDX-License-Identifier: Apache-2.0
pragma solidity ^0.8.24;

import {BatchClaimer} from "../contracts/BatchClaimer.sol";
import {BridgeTest} from "./support/BridgeTest.sol";
import {vm} from "./support/Test.sol";

/// @dev Validators sign withdrawals, each to a new recipient; anyone then claims them, again, or altered.
contract BridgeHandler is BridgeTest {
    BatchClaimer private claimer = new BatchClaimer();
    uint256[] private amounts;
    uint256 private signedTotal;
    uint256 private depositedTotal;

    function deposit(uint64 amount) external {
        uint256 positive = uint256(amount) + 1;
        token.mint(address(this), positive);
        token.approve(address(bridge), positive);
        bridge.deposit(positive, ALICE);
        depositedTotal += positive;
    }

    function signWithdrawal(uint64 amount) external {
        amounts.push(amount);
        signedTotal += amount;
    }

    function claimSigned(uint256 pick, bool withOtherKeys) external {
        if (amounts.length == 0) return;
        BatchClaimer.Claim memory claim = _signed(pick % amounts.length);
        if (withOtherKeys) signWith(claim, hex"0302");
        _send(claim);
        vm.assertEq(token.balanceOf(claim.recipient), claim.amount);
    }

    function claimUnsigned(uint256 pick, uint8 trick) external {
        BatchClaimer.Claim memory claim = claimOf(BOB, signedTotal + 1, BLOCK_HASH);
        if (trick % 4 == 0) signWith(claim, hex"0101");
        if (trick % 4 == 1) signWith(claim, hex"010405");
        if (trick % 4 >= 2) {
            if (amounts.length == 0) return;
            BatchClaimer.Claim memory signed = _signed(pick % amounts.length);
            claim.signatures = signed.signatures;
            if (trick % 4 == 3) claim.root = signed.root;
        }
        _send(claim);
    }

    function assertEachLeafPaidAtMostOnce() external view {
        for (uint256 i; i < amounts.length; ++i) {
            vm.assertLe(token.balanceOf(_recipient(i)), amounts[i]);
        }
    }

    function assertPaidNoMoreThanSigned() external view {
        vm.assertLe(ESCROWED + depositedTotal - token.balanceOf(address(bridge)), signedTotal);
    }

    function _send(BatchClaimer.Claim memory claim) private {
        BatchClaimer.Claim[] memory claims = new BatchClaimer.Claim[](1);
        claims[0] = claim;
        claimer.claimMany(claims, 500_000);
    }

    function _signed(uint256 index) private view returns (BatchClaimer.Claim memory) {
        return claimOf(_recipient(index), amounts[index], BLOCK_HASH);
    }

    function _recipient(uint256 index) private pure returns (address) {
        return address(uint160(0x1000 + index));
    }
}

contract BridgeInvariantsTest {
    BridgeHandler private handler;

    function setUp() external {
        handler = new BridgeHandler();
    }

    function targetContracts() external view returns (address[] memory targets) {
        targets = new address[](1);
        targets[0] = address(handler);
    }

    function invariant_aLeafPaysAtMostOnce() external view {
        handler.assertEachLeafPaidAtMostOnce();
    }

    function invariant_neverPaysMoreThanWasSigned() external view {
        handler.assertPaidNoMoreThanSigned();
    }
}
