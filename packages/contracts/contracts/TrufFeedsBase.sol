// SPDX-License-Identifier: Apache-2.0
pragma solidity ^0.8.24;

import {PackedRound, PackedRounds} from "./PackedRound.sol";
import {TrufAttestation} from "./TrufAttestation.sol";
import {Refusal, UnexpectedFrozenAt, raise} from "./TrufErrors.sol";
import {Query, TrufQuery} from "./TrufQuery.sol";
import {TrufSigners} from "./TrufSigners.sol";
import {ITrufFeedsBase, Round} from "./interfaces/ITrufFeeds.sol";
import {Actions} from "./internal/Actions.sol";
import {LatestQuery} from "./internal/LatestQuery.sol";
import {Attestation, Payload} from "./internal/Payload.sol";
import {QueryReader} from "./internal/QueryReader.sol";

/// @title Checks attestations, and keeps each feed's latest round
/// @notice An heir decides who registers feeds and where their history goes.
abstract contract TrufFeedsBase is ITrufFeedsBase, TrufSigners {
    using TrufAttestation for Attestation;

    mapping(bytes32 feedId => PackedRound) private _latest;

    /* UPDATING */

    /// @inheritdoc ITrufFeedsBase
    function update(bytes calldata payload) external returns (bytes32 feedId, uint32 roundId) {
        PackedRound latest;
        PackedRound round;
        (feedId, latest, round) = _verify(payload);
        if (!_supersedes(round, latest)) {
            if (round.time() == latest.time() && round.value() == latest.value()) revert UpdateReplayed(feedId);
            revert UpdateOutdated(feedId, latest.time(), latest.height());
        }
        _accept(feedId, round);
        return (feedId, round.roundId());
    }

    /// @inheritdoc ITrufFeedsBase
    function updateBatch(bytes[] calldata payloads) external returns (uint256 accepted) {
        for (uint256 i; i < payloads.length; ++i) {
            (bytes32 feedId, PackedRound latest, PackedRound round) = _verify(payloads[i]);
            if (_supersedes(round, latest)) {
                _accept(feedId, round);
                ++accepted;
            } else {
                emit UpdateSkipped(feedId, round.time(), round.height());
            }
        }
    }

    /* READING */

    /// @inheritdoc ITrufFeedsBase
    function read(bytes32 feedId, uint256 maxAgeSeconds) external view returns (int256 value, uint64 time) {
        PackedRound round = _latestRound(feedId);
        (value, time) = (round.value(), round.time());
        uint256 ageSeconds = time < block.timestamp ? block.timestamp - time : 0;
        if (ageSeconds > maxAgeSeconds) revert FeedStale(feedId, ageSeconds, maxAgeSeconds);
    }

    /// @inheritdoc ITrufFeedsBase
    function latestRound(bytes32 feedId) external view returns (Round memory) {
        return _latestRound(feedId).unpack();
    }

    /// @inheritdoc ITrufFeedsBase
    function getFeed(bytes32 feedId) external view returns (bool registered, bool keepsHistory, uint32 latestRoundId) {
        PackedRound latest = _latest[feedId];
        return (latest.isRegistered(), latest.keepsHistory(), latest.roundId());
    }

    /* FOR HEIRS */

    /// @dev Called once for each new round of a feed that keeps history, after every check and state change.
    function _recordRound(bytes32 feedId, PackedRound round) internal virtual;

    /// @dev Does not check its caller.
    function _registerFeed(bytes calldata encodedQuery, bool keepsHistory) internal returns (bytes32 feedId) {
        Query memory query = _readQuery(encodedQuery);
        if (query.action == Actions.LAST_RECORD && query.params[0] != TrufQuery.NULL) revert FeedPinsBefore();
        bytes memory canonical = query.encode();
        feedId = keccak256(canonical);
        if (_latest[feedId].isRegistered()) revert FeedAlreadyRegistered(feedId);

        _latest[feedId] = PackedRounds.newFeed(keepsHistory);
        emit FeedRegistered(feedId, query.provider, query.stream, keepsHistory, canonical);
    }

    /// @dev Reverts unless the feed has a round.
    function _latestRound(bytes32 feedId) internal view returns (PackedRound round) {
        round = _latest[feedId];
        if (round.roundId() != 0) return round;
        if (round.isRegistered()) revert FeedEmpty(feedId);
        revert UnknownFeed(feedId);
    }

    /* INTERNALS */

    function _accept(bytes32 feedId, PackedRound round) private {
        _latest[feedId] = round;
        emit FeedUpdated(feedId, round.roundId(), round.time(), round.height(), round.value());
        if (round.keepsHistory()) _recordRound(feedId, round);
    }

    /// @dev Makes every check but that of order, and gives the round that would follow `latest`.
    function _verify(bytes calldata payload)
        private
        view
        returns (bytes32 feedId, PackedRound latest, PackedRound round)
    {
        Attestation attestation;
        (attestation, feedId) = _authenticate(payload);
        feedId = LatestQuery.idWithoutBefore(payload, feedId);
        latest = _latest[feedId];
        // The usual payload is known by its hash. Args are read only for another encoding, or to name a refusal.
        if (!latest.isRegistered()) (feedId, latest) = _findFeed(payload);

        (int256 value, uint64 time) = _readResult(attestation);
        if (!Actions.fitsNumeric(value)) revert ValueOutOfRange(value);
        round = latest.next(time, attestation.height(), value);
    }

    function _authenticate(bytes calldata payload) private view returns (Attestation, bytes32) {
        (Attestation attestation, address signer, bytes32 queryId) = Payload.openUnchecked(payload);
        if (signer == address(0)) raise(Payload.diagnose(payload));
        checkSigner(signer, attestation.height());
        return (attestation, queryId);
    }

    function _findFeed(bytes calldata payload) private view returns (bytes32 feedId, PackedRound latest) {
        Query memory query = _readQuery(Payload.query(payload));
        if (query.action == Actions.LAST_RECORD) query.params[0] = TrufQuery.NULL;
        feedId = query.id();
        latest = _latest[feedId];
        if (latest.isRegistered()) return (feedId, latest);

        if (query.params[query.params.length - 1] != TrufQuery.NULL) revert UnexpectedFrozenAt();
        revert UnknownFeed(feedId);
    }

    function _readResult(Attestation attestation) private view returns (int256, uint64) {
        if (!Actions.returnsOutcome(Payload.action(attestation))) return attestation.point(TrufAttestation.ANY_AGE);
        (bool answer, uint64 time) = attestation.outcome();
        return (answer ? int256(1e18) : int256(0), time);
    }

    function _readQuery(bytes calldata encodedQuery) private pure returns (Query memory) {
        (Refusal refusal, Query memory query) = QueryReader.read(encodedQuery);
        if (refusal != Refusal.None) raise(refusal);
        return query;
    }

    /// @dev Event time leads, because a signer chooses the height: a forged one must not freeze the feed.
    function _supersedes(PackedRound round, PackedRound latest) private pure returns (bool) {
        if (round.time() != latest.time()) return round.time() > latest.time();
        return latest.roundId() == 0 || (round.height() > latest.height() && round.value() != latest.value());
    }
}
