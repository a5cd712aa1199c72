// SPDX-License-Identifier: Apache-2.0
pragma solidity ^0.8.24;

import "../contracts/TrufErrors.sol" as Errors;
import {Refusal} from "../contracts/TrufErrors.sol";
import {Query, TrufQuery} from "../contracts/TrufQuery.sol";
import {ITrufSigners} from "../contracts/interfaces/ITrufSigners.sol";
import {Consumer} from "./support/Consumer.sol";
import {ConsumerTest} from "./support/ConsumerTest.sol";
import {vm} from "./support/Test.sol";

contract VerifyTest is ConsumerTest {
    bytes private unsigned = body(latest().encode(), 7, point(NOW, 1));
    bytes private valid = sign(unsigned, LEADER_KEY);

    function testFuzz_givesTheHeight(uint64 height, uint8 form) external view {
        bytes memory payload = attest(latest(), height, point(NOW, 1));
        vm.assertEq(consumer.verify(payload, latest(), Consumer.Form(form % 4)), height);
        assertAccepted(payload, latest(), Consumer.Form(form % 4));
    }

    function test_refusesAnotherSigner() external {
        bytes memory payload = sign(unsigned, 2);
        _assertRefused(payload, Refusal.WrongSigner, Errors.WrongSigner.selector);
        vm.expectRevert(abi.encodeWithSelector(Errors.WrongSigner.selector, vm.addr(2)));
        consumer.verify(payload, latest(), Consumer.Form.SignerAndId);
    }

    function test_refusesAChangedValue() external {
        _assertRefused(patch(valid, unsigned.length - 1, hex"02"), Refusal.WrongSigner, Errors.WrongSigner.selector);
    }

    function test_asksTheSetAboutTheSignedHeight() external {
        bytes4 selector = ITrufSigners.SignerOutsideHeights.selector;
        Consumer.Form[2] memory forms = [Consumer.Form.SetAndId, Consumer.Form.SetAndQuery];
        for (uint256 i; i < forms.length; ++i) {
            signers.addSigner(LEADER, 7);
            assertAccepted(valid, latest(), forms[i]);
            signers.addSigner(LEADER, 8);
            assertRefused(valid, latest(), forms[i], Refusal.WrongSigner, selector);
        }
    }

    function test_refusesARevokedSigner() external {
        signers.revokeSigner(LEADER);
        bytes4 selector = ITrufSigners.RevokedSigner.selector;
        assertRefused(valid, latest(), Consumer.Form.SetAndId, Refusal.WrongSigner, selector);
        assertRefused(valid, latest(), Consumer.Form.SetAndQuery, Refusal.WrongSigner, selector);
    }

    function test_refusesAnotherQuery() external {
        Query[4] memory others = [
            TrufQuery.lastRecord(STRANGER, STREAM),
            TrufQuery.lastRecord(PROVIDER, OTHER_STREAM),
            TrufQuery.firstRecord(PROVIDER, STREAM),
            TrufQuery.lastRecordBefore(PROVIDER, STREAM, NOW)
        ];
        for (uint256 i; i < others.length; ++i) {
            _assertRefused(attest(others[i], 7, point(NOW, 1)), Refusal.QueryMismatch, Errors.QueryMismatch.selector);
        }
    }

    function test_refusesAnUnknownVersion() external {
        _assertRefusedSigned(0, hex"02", Refusal.UnknownVersion, Errors.UnknownVersion.selector);
    }

    function test_refusesAnUnknownAlgorithm() external {
        _assertRefusedSigned(1, hex"01", Refusal.UnknownAlgorithm, Errors.UnknownAlgorithm.selector);
    }

    function test_refusesOtherHeaderLengths() external {
        _assertRefusedSigned(13, hex"15", Refusal.MalformedHeader, Errors.MalformedHeader.selector);
        _assertRefusedSigned(37, hex"21", Refusal.MalformedHeader, Errors.MalformedHeader.selector);
    }

    function test_refusesEveryTruncation() external {
        (bytes memory payload, Query memory query) = (valid, latest());
        for (uint256 length; length < payload.length; ++length) {
            vm.expectRevert(Errors.TruncatedPayload.selector);
            consumer.verify(cut(payload, length), query, Consumer.Form.SignerAndQuery);
        }
        _assertRefused(cut(payload, 565), Refusal.TruncatedPayload, Errors.TruncatedPayload.selector);
        _assertRefusedSigned(72, hex"ffffffff", Refusal.TruncatedPayload, Errors.TruncatedPayload.selector);
    }

    function test_refusesTrailingBytes() external {
        _assertRefused(bytes.concat(valid, hex"00"), Refusal.TrailingBytes, Errors.TrailingBytes.selector);
        bytes memory signedOver = sign(bytes.concat(unsigned, hex"00"), LEADER_KEY);
        _assertRefused(signedOver, Refusal.TrailingBytes, Errors.TrailingBytes.selector);
    }

    function test_takesOneMebibyteAndNoMore() external {
        uint256 room = 1024 * 1024 - (valid.length - 192);
        vm.assertEq(consumer.verify(attest(latest(), 7, new bytes(room)), latest(), Consumer.Form.SignerAndId), 7);
        bytes memory payload = attest(latest(), 7, new bytes(room + 1));
        bytes4 selector = Errors.PayloadTooLarge.selector;
        assertRefused(payload, latest(), Consumer.Form.SignerAndId, Refusal.PayloadTooLarge, selector);
    }

    function test_refusesABadV() external {
        bytes1[5] memory bad = [bytes1(0x00), 0x01, 0x1a, 0x1d, 0x1f];
        for (uint256 i; i < bad.length; ++i) {
            bytes memory payload = patch(valid, valid.length - 1, bytes.concat(bad[i]));
            _assertRefused(payload, Refusal.BadSignatureV, Errors.BadSignatureV.selector);
        }
    }

    function test_refusesTheHighTwinOfASignature() external {
        (uint8 v, bytes32 r, bytes32 s) = vm.sign(LEADER_KEY, sha256(unsigned));
        bytes32 highS = bytes32(CURVE_ORDER - uint256(s));
        vm.assertEq(ecrecover(sha256(unsigned), 55 - v, r, highS), LEADER);
        bytes memory payload = abi.encodePacked(unsigned, r, highS, 55 - v);
        _assertRefused(payload, Refusal.HighSignatureS, Errors.HighSignatureS.selector);
    }

    function test_refusesASignatureOfNobodyEvenForAZeroSigner() external {
        consumer = new Consumer(address(0), signers);
        bytes memory payload = patch(valid, unsigned.length, new bytes(32));
        _assertRefused(payload, Refusal.UnrecoverableSignature, Errors.UnrecoverableSignature.selector);
    }

    function test_neverTakesLeftoverMemoryForTheSigner() external {
        (bytes memory payload, bytes32 queryId) = (patch(valid, unsigned.length, new bytes(32)), latest().id());
        vm.expectRevert(Errors.UnrecoverableSignature.selector);
        consumer.verifyAfterLookUp(payload, queryId);
    }

    function test_aFailedPrecompileRevertsEvenTheTryForm() external {
        (bytes memory payload, Query memory query) = (valid, latest());
        for (uint160 precompile = 1; precompile <= 2; ++precompile) {
            vm.mockCallRevert(address(precompile), "", "");
            vm.expectRevert(bytes(""));
            consumer.tryVerify(payload, query, Consumer.Form.SignerAndId);
            vm.clearMockedCalls();
        }
    }

    function _assertRefusedSigned(uint256 position, bytes memory part, Refusal why, bytes4 selector) private {
        _assertRefused(sign(patch(unsigned, position, part), LEADER_KEY), why, selector);
    }

    function _assertRefused(bytes memory payload, Refusal why, bytes4 selector) private {
        for (uint256 form; form < 4; ++form) {
            assertRefused(payload, latest(), Consumer.Form(form), why, selector);
        }
    }
}
