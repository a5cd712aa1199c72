// SPDX-License-Identifier: Apache-2.0
pragma solidity ^0.8.24;

import {Attestation, TrufAttestation} from "@attestream/contracts/TrufAttestation.sol";
import {TrufQuery} from "@attestream/contracts/TrufQuery.sol";
import {ITrufSigners} from "@attestream/contracts/interfaces/ITrufSigners.sol";
import {IERC20, SafeERC20} from "@openzeppelin/contracts/token/ERC20/utils/SafeERC20.sol";

/// @title Pays the tokens that it holds to one of two parties, by whether a stream was above a threshold at a time
/// @notice TN answers as soon as the time has passed, from an older record if the provider has not published yet.
/// So the first answer opens a window, in which one from a later TN block replaces it. Each party must watch it.
contract ThresholdPayout {
    using SafeERC20 for IERC20;
    using TrufAttestation for Attestation;

    /// @param windowSeconds Well above the time that the provider takes to publish and correct a record.
    /// @param ifUnanswered Is paid if no answer comes within the window after `time`, as when the stream is deleted.
    struct Terms {
        address provider;
        bytes32 stream;
        uint64 time;
        int256 threshold;
        uint32 windowSeconds;
        address ifAbove;
        address otherwise;
        address ifUnanswered;
    }

    ITrufSigners public immutable signers;
    bytes32 public immutable queryId;
    uint32 public immutable windowSeconds;
    address public immutable ifAbove;
    address public immutable otherwise;

    address public payee;
    uint64 public answerHeight;
    uint256 public closesAt;

    event Answered(bool wasAbove, uint64 height, uint256 closesAt);

    error InvalidTerms();
    error NotLater(uint64 answerHeight);
    error WindowClosed();
    error WindowOpen(uint256 closesAt);

    constructor(ITrufSigners signers_, Terms memory terms) {
        signers = signers_;
        queryId = TrufQuery.priceAbove(terms.provider, terms.stream, terms.time, terms.threshold).id();
        windowSeconds = terms.windowSeconds;
        (ifAbove, otherwise, payee) = (terms.ifAbove, terms.otherwise, terms.ifUnanswered);
        closesAt = terms.time + windowSeconds;
        if (ifAbove == address(0) || otherwise == address(0) || payee == address(0)) revert InvalidTerms();
        if (windowSeconds == 0 || closesAt <= block.timestamp) revert InvalidTerms();
    }

    function answer(bytes calldata payload) external {
        if (block.timestamp >= closesAt) revert WindowClosed();
        Attestation attestation = TrufAttestation.verify(payload, signers, queryId);
        (bool wasAbove,) = attestation.outcome();
        if (attestation.height() <= answerHeight) revert NotLater(answerHeight);

        if (answerHeight == 0) closesAt = block.timestamp + windowSeconds;
        (payee, answerHeight) = (wasAbove ? ifAbove : otherwise, attestation.height());
        emit Answered(wasAbove, answerHeight, closesAt);
    }

    function pay(IERC20 token) external {
        if (block.timestamp < closesAt) revert WindowOpen(closesAt);
        token.safeTransfer(payee, token.balanceOf(address(this)));
    }
}
