// SPDX-License-Identifier: Apache-2.0
pragma solidity ^0.8.24;

import {Attestation, TrufAttestation} from "@attestream/contracts/TrufAttestation.sol";
import {ITrufSigners} from "@attestream/contracts/interfaces/ITrufSigners.sol";

contract Consumer {
    using TrufAttestation for Attestation;

    function read(bytes calldata payload, ITrufSigners signers, bytes32 queryId) external view returns (int256 value) {
        (value,) = TrufAttestation.verify(payload, signers, queryId).point(1 hours);
    }
}
