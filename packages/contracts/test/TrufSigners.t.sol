// SPDX-License-Identifier: Apache-2.0
pragma solidity ^0.8.24;

import {WrongSigner} from "../contracts/TrufErrors.sol";
import {TrufSigners} from "../contracts/TrufSigners.sol";
import {ITrufSigners} from "../contracts/interfaces/ITrufSigners.sol";
import {Test, vm} from "./support/Test.sol";

contract TrufSignersTest is Test {
    address private constant FIRST = address(0xf1);
    address private constant SECOND = address(0xf2);

    TrufSigners private signers = new TrufSigners(address(this), only(FIRST));

    function testFuzz_trustsTheFirstSignersAtEveryHeight(uint64 height) external view {
        signers.checkSigner(FIRST, height);
        vm.assertTrue(signers.acceptsSigner(FIRST, height));
    }

    function test_refusesAnUnknownKey() external {
        _assertRefused(SECOND, 0, abi.encodeWithSelector(WrongSigner.selector, SECOND));
    }

    function test_includesBothEndsOfARange() external {
        vm.expectEmit(address(signers));
        emit ITrufSigners.SignerAdded(SECOND, 10);
        signers.addSigner(SECOND, 10);
        vm.expectEmit(address(signers));
        emit ITrufSigners.SignerRetired(SECOND, 20);
        signers.retireSigner(SECOND, 20);

        vm.assertEq(abi.encode(signers.getSigner(SECOND)), abi.encode(ITrufSigners.SignerStatus.Listed, 10, 20));
        signers.checkSigner(SECOND, 10);
        signers.checkSigner(SECOND, 20);
        _assertRefused(SECOND, 9, abi.encodeWithSelector(ITrufSigners.SignerOutsideHeights.selector, SECOND, 9));
        _assertRefused(SECOND, 21, abi.encodeWithSelector(ITrufSigners.SignerOutsideHeights.selector, SECOND, 21));
    }

    function test_aRetiredKeyCanLeadAgain() external {
        signers.retireSigner(FIRST, 20);
        signers.addSigner(FIRST, 30);
        signers.checkSigner(FIRST, 1000);
        vm.assertFalse(signers.acceptsSigner(FIRST, 25));
    }

    function testFuzz_revokesAtEveryHeightForEver(uint64 height) external {
        vm.expectEmit(address(signers));
        emit ITrufSigners.SignerRevoked(FIRST);
        signers.revokeSigner(FIRST);

        bytes memory revoked = abi.encodeWithSelector(ITrufSigners.RevokedSigner.selector, FIRST);
        _assertRefused(FIRST, height, revoked);
        vm.expectRevert(revoked);
        signers.addSigner(FIRST, height);
    }

    function test_refusesAnOwnersSlips() external {
        vm.expectRevert(ITrufSigners.ZeroSigner.selector);
        signers.addSigner(address(0), 0);
        vm.expectPartialRevert(ITrufSigners.SignerNotListed.selector);
        signers.revokeSigner(SECOND);
        vm.expectPartialRevert(ITrufSigners.SignerNotListed.selector);
        signers.retireSigner(SECOND, 1);

        signers.addSigner(SECOND, 10);
        vm.expectRevert(abi.encodeWithSelector(ITrufSigners.EmptyHeightRange.selector, 10, 9));
        signers.retireSigner(SECOND, 9);
        signers.retireSigner(SECOND, 10);
    }

    function test_onlyTheOwnerChangesTheSet() external {
        expectOwnerOnly();
        signers.addSigner(SECOND, 0);
        expectOwnerOnly();
        signers.retireSigner(FIRST, 0);
        expectOwnerOnly();
        signers.revokeSigner(FIRST);
    }

    function test_alwaysHasAnOwner() external {
        assertAlwaysOwned(signers);
    }

    function _assertRefused(address signer, uint64 height, bytes memory reason) private {
        vm.assertFalse(signers.acceptsSigner(signer, height));
        vm.expectRevert(reason);
        signers.checkSigner(signer, height);
    }
}
