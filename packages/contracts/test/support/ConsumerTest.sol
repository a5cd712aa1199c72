// SPDX-License-Identifier: Apache-2.0
pragma solidity ^0.8.24;

import {Attestation} from "../../contracts/TrufAttestation.sol";
import {Refusal} from "../../contracts/TrufErrors.sol";
import {Query} from "../../contracts/TrufQuery.sol";
import {TrufSigners} from "../../contracts/TrufSigners.sol";
import {AttestationTest} from "./AttestationTest.sol";
import {Consumer} from "./Consumer.sol";
import {vm} from "./Test.sol";

abstract contract ConsumerTest is AttestationTest {
    TrufSigners internal signers = new TrufSigners(address(this), only(LEADER));
    Consumer internal consumer = new Consumer(LEADER, signers);

    function assertAccepted(bytes memory payload, Query memory query, Consumer.Form form) internal view {
        uint64 height = consumer.verify(payload, query, form);
        (Refusal refusal, Attestation attestation) = consumer.tryVerify(payload, query, form);
        vm.assertTrue(refusal == Refusal.None);
        vm.assertEq(uint64(Attestation.unwrap(attestation) >> 80), height);
    }

    /// @dev Both the reverting form and its `try` twin.
    function assertRefused(bytes memory payload, Query memory query, Consumer.Form form, Refusal why, bytes4 selector)
        internal
    {
        vm.expectPartialRevert(selector);
        consumer.verify(payload, query, form);
        (Refusal refusal, Attestation attestation) = consumer.tryVerify(payload, query, form);
        vm.assertEq(uint256(refusal), uint256(why));
        vm.assertEq(Attestation.unwrap(attestation), 0);
    }
}
