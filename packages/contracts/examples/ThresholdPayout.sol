// SPDX-License-Identifier: Apache-2.0
pragma solidity ^0.8.24;

import {Attestation, TrufAttestation} from "@attestream/contracts/TrufAttestation.sol";
import {TrufQuery} from "@attestream/contracts/TrufQuery.sol";
import {ITrufSigners} from "@attestream/contracts/interfaces/ITrufSigners.sol";
import {IERC20, SafeERC20} from "@openzeppelin/contracts/token/ERC20/utils/SafeERC20.sol";

/// @title Pays the tokens that it holds to one of two parties, by whether a stream was above a threshold at a time
/// @notice The first answer submitted is final, even if the provider corrects the record afterwards.
contract ThresholdPayout {
    using SafeERC20 for IERC20;
    using TrufAttestation for Attestation;

    struct Terms {
        address provider;
        bytes32 stream;
        uint64 time;
        int256 threshold;
        address ifAbove;
        address otherwise;
    }

    ITrufSigners public immutable signers;
    bytes32 public immutable queryId;
    address public immutable ifAbove;
    address public immutable otherwise;
    address public winner;

    event Settled(bool wasAbove);

    error AlreadySettled();
    error NotSettled();

    constructor(ITrufSigners signers_, Terms memory terms) {
        signers = signers_;
        queryId = TrufQuery.priceAbove(terms.provider, terms.stream, terms.time, terms.threshold).id();
        (ifAbove, otherwise) = (terms.ifAbove, terms.otherwise);
    }

    function settle(bytes calldata payload) external {
        if (winner != address(0)) revert AlreadySettled();
        (bool wasAbove,) = TrufAttestation.verify(payload, signers, queryId).outcome();
        winner = wasAbove ? ifAbove : otherwise;
        emit Settled(wasAbove);
    }

    function pay(IERC20 token) external {
        if (winner == address(0)) revert NotSettled();
        token.safeTransfer(winner, token.balanceOf(address(this)));
    }
}
