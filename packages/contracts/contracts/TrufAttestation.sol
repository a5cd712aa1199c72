// SPDX-License-Identifier: Apache-2.0
pragma solidity ^0.8.24;

import {FutureEvent, QueryMismatch, Refusal, StaleEvent, WrongSigner, raise} from "./TrufErrors.sol";
import {Query} from "./TrufQuery.sol";
import {ITrufSigners} from "./interfaces/ITrufSigners.sol";
import {Attestation, Payload} from "./internal/Payload.sol";
import {QueryReader} from "./internal/QueryReader.sol";
import {Results} from "./internal/Results.sol";

/// @title Verifies TRUF.NETWORK attestations
/// @notice `verify` checks who signed a payload and which query it answers. A reader then gives the result:
///
///     using TrufAttestation for Attestation;
///     (int256 value,) = TrufAttestation.verify(payload, signer, queryId).point(1 days);
///
/// The signer is one address or an `ITrufSigners` set. The query is an id, which is cheapest and pins one encoding
/// of the args, or a `Query`, which accepts any encoding that the official SDKs write.
/// @dev Nothing here remembers a payload, and a payload names no chain, contract or caller: anyone can submit it
/// again, anywhere, and can choose among all those that pass. `TrufFeeds` adds an order.
library TrufAttestation {
    /// @notice How far an event's time may run ahead of the block's, since the two clocks differ.
    uint256 internal constant MAX_FUTURE_SECONDS = 300;
    /// @notice The `maxAgeSeconds` for a query about a fixed time in the past.
    uint256 internal constant ANY_AGE = type(uint256).max;

    /// @notice Thrown when `index` is not below the series' length.
    error PointOutOfBounds(uint256 index, uint256 length);

    /* VERIFYING */

    /// @notice Checks that `signer` signed `payload`, and that its query has the id `queryId`.
    function verify(bytes calldata payload, address signer, bytes32 queryId) internal view returns (Attestation) {
        // Spelt out, since this form is the one that people choose for its gas.
        (Attestation attestation, address recovered, bytes32 actualId) = Payload.openUnchecked(payload);
        if (recovered == address(0)) raise(Payload.diagnose(payload));
        if (actualId != queryId) revert QueryMismatch();
        if (recovered != signer) revert WrongSigner(recovered);
        return attestation;
    }

    /// @notice Checks that `signer` signed `payload`, and that it answers `query`.
    function verify(bytes calldata payload, address signer, Query memory query) internal view returns (Attestation) {
        (Refusal refusal, Attestation attestation, address recovered) = _open(payload, query);
        if (refusal != Refusal.None) raise(refusal);
        if (recovered != signer) revert WrongSigner(recovered);
        return attestation;
    }

    /// @notice Checks that one of `signers` signed `payload`, and that its query has the id `queryId`.
    function verify(bytes calldata payload, ITrufSigners signers, bytes32 queryId) internal view returns (Attestation) {
        (Refusal refusal, Attestation attestation, address recovered) = _open(payload, queryId);
        if (refusal != Refusal.None) raise(refusal);
        signers.checkSigner(recovered, height(attestation));
        return attestation;
    }

    /// @notice Checks that one of `signers` signed `payload`, and that it answers `query`.
    function verify(bytes calldata payload, ITrufSigners signers, Query memory query)
        internal
        view
        returns (Attestation)
    {
        (Refusal refusal, Attestation attestation, address recovered) = _open(payload, query);
        if (refusal != Refusal.None) raise(refusal);
        signers.checkSigner(recovered, height(attestation));
        return attestation;
    }

    /// @notice As `verify`, but returns the refusal, with an attestation that every reader refuses.
    function tryVerify(bytes calldata payload, address signer, bytes32 queryId)
        internal
        view
        returns (Refusal, Attestation)
    {
        (Refusal refusal, Attestation attestation, address recovered) = _open(payload, queryId);
        return _conclude(refusal, attestation, recovered == signer);
    }

    /// @notice As `verify`, but returns the refusal, with an attestation that every reader refuses.
    function tryVerify(bytes calldata payload, address signer, Query memory query)
        internal
        view
        returns (Refusal, Attestation)
    {
        (Refusal refusal, Attestation attestation, address recovered) = _open(payload, query);
        return _conclude(refusal, attestation, recovered == signer);
    }

    /// @notice As `verify`, but returns the refusal: `WrongSigner` also for a retired or revoked key.
    function tryVerify(bytes calldata payload, ITrufSigners signers, bytes32 queryId)
        internal
        view
        returns (Refusal, Attestation)
    {
        (Refusal refusal, Attestation attestation, address recovered) = _open(payload, queryId);
        return _conclude(refusal, attestation, signers.acceptsSigner(recovered, height(attestation)));
    }

    /// @notice As `verify`, but returns the refusal: `WrongSigner` also for a retired or revoked key.
    function tryVerify(bytes calldata payload, ITrufSigners signers, Query memory query)
        internal
        view
        returns (Refusal, Attestation)
    {
        (Refusal refusal, Attestation attestation, address recovered) = _open(payload, query);
        return _conclude(refusal, attestation, signers.acceptsSigner(recovered, height(attestation)));
    }

    /* READING */

    /// @notice The TN block that ran the query, as its signer states it.
    function height(Attestation attestation) internal pure returns (uint64) {
        return Payload.height(attestation);
    }

    /// @notice The record that action 4, 5, 10 or 11 found: its value, scaled by 1e18, and its time in seconds.
    function point(Attestation attestation, uint256 maxAgeSeconds) internal view returns (int256, uint64) {
        (Refusal refusal, int256 value, uint256 time) = Results.point(attestation);
        if (refusal != Refusal.None) raise(refusal);
        if (_isFuture(time)) revert FutureEvent(time);
        if (_isStale(time, maxAgeSeconds)) revert StaleEvent(time, maxAgeSeconds);
        return (value, uint64(time));
    }

    /// @notice As `point`, but returns the refusal, with zeros.
    function tryPoint(Attestation attestation, uint256 maxAgeSeconds) internal view returns (Refusal, int256, uint64) {
        (Refusal refusal, int256 value, uint256 time) = Results.point(attestation);
        if (refusal != Refusal.None) return (refusal, 0, 0);
        if (_isFuture(time)) return (Refusal.FutureEvent, 0, 0);
        if (_isStale(time, maxAgeSeconds)) return (Refusal.StaleEvent, 0, 0);
        return (Refusal.None, value, uint64(time));
    }

    /// @notice The answer of action 6, 7, 8 or 9, and the time that it is about.
    function outcome(Attestation attestation) internal view returns (bool, uint64) {
        (Refusal refusal, bool answer, uint256 time) = Results.outcome(attestation);
        if (refusal != Refusal.None) raise(refusal);
        if (_isFuture(time)) revert FutureEvent(time);
        return (answer, uint64(time));
    }

    /// @notice As `outcome`, but returns the refusal. WARNING: it comes with `false`, which is then no answer.
    function tryOutcome(Attestation attestation) internal view returns (Refusal, bool, uint64) {
        (Refusal refusal, bool answer, uint256 time) = Results.outcome(attestation);
        if (_isFuture(time)) return (Refusal.FutureEvent, false, 0);
        return (refusal, answer, uint64(time));
    }

    /// @notice How many points the result of a retired action, 1 to 3, holds. Never zero.
    /// @dev Refuses the series if its last point is in the future. TN lists points oldest first, and looking at each
    /// would cost gas for points that nobody reads.
    function seriesLength(Attestation attestation) internal view returns (uint256) {
        (Refusal refusal, uint256 length) = Results.seriesLength(attestation);
        if (refusal != Refusal.None) raise(refusal);
        (, uint256 lastTime) = Results.seriesPoint(attestation, length, length - 1);
        if (_isFuture(lastTime)) revert FutureEvent(lastTime);
        return length;
    }

    /// @notice One point of a series. It is refused if it or the last point is in the future, but not for its age.
    function seriesPoint(Attestation attestation, uint256 index) internal view returns (int256, uint64) {
        uint256 length = seriesLength(attestation);
        if (index >= length) revert PointOutOfBounds(index, length);
        (int256 value, uint256 time) = Results.seriesPoint(attestation, length, index);
        if (_isFuture(time)) revert FutureEvent(time);
        return (value, uint64(time));
    }

    /* INTERNALS */

    function _open(bytes calldata payload, bytes32 queryId)
        private
        view
        returns (Refusal refusal, Attestation attestation, address recovered)
    {
        bytes32 actualId;
        (attestation, recovered, actualId) = Payload.openUnchecked(payload);
        if (recovered == address(0)) refusal = Payload.diagnose(payload);
        else if (actualId != queryId) refusal = Refusal.QueryMismatch;
    }

    function _open(bytes calldata payload, Query memory query)
        private
        view
        returns (Refusal refusal, Attestation attestation, address recovered)
    {
        (attestation, recovered,) = Payload.openUnchecked(payload);
        if (recovered == address(0)) refusal = Payload.diagnose(payload);
        else refusal = QueryReader.compare(Payload.query(payload), query);
    }

    function _conclude(Refusal refusal, Attestation attestation, bool isSignerTrusted)
        private
        pure
        returns (Refusal, Attestation)
    {
        if (refusal == Refusal.None && isSignerTrusted) return (refusal, attestation);
        return (refusal == Refusal.None ? Refusal.WrongSigner : refusal, Attestation.wrap(0));
    }

    function _isFuture(uint256 time) private view returns (bool) {
        // A block's time is far below 2^256.
        unchecked {
            return time > block.timestamp + MAX_FUTURE_SECONDS;
        }
    }

    function _isStale(uint256 time, uint256 maxAgeSeconds) private view returns (bool) {
        // The first test rules out an underflow.
        unchecked {
            return time < block.timestamp && block.timestamp - time > maxAgeSeconds;
        }
    }
}
