// SPDX-License-Identifier: Apache-2.0
pragma solidity ^0.8.24;

/// @notice One accepted update of a feed.
/// @param roundId Counts from 1, without gaps.
/// @param time The event's time on TN in Unix seconds, not that of the update.
/// @param height The TN block that ran the query, as its signer states it.
/// @param value Scaled by 1e18. An outcome is 1e18 for yes and 0 for no.
struct Round {
    uint32 roundId;
    uint64 time;
    uint64 height;
    int256 value;
}

/// @title The latest verified value of each registered query
/// @notice A feed's id is its query's id. A last-record feed takes an answer with any `before`, so that a relay can
/// step around a future-dated record. Every other arg is pinned.
/// @dev Values are right if no trusted key has leaked, the data provider is honest, and the owner lists only TN's
/// keys. They are fresh only while someone submits updates, and the chain's clock is within five minutes of TN's.
interface ITrufFeedsBase {
    /// @notice Emitted when the owner registers `query`, given in the encoding whose hash is `feedId`.
    event FeedRegistered(
        bytes32 indexed feedId, address indexed provider, bytes32 indexed stream, bool keepsHistory, bytes query
    );
    /// @notice Emitted for each new round.
    event FeedUpdated(bytes32 indexed feedId, uint32 indexed roundId, uint64 time, uint64 height, int256 value);
    /// @notice Emitted when a batch passes over an outdated or replayed entry.
    event UpdateSkipped(bytes32 indexed feedId, uint64 time, uint64 height);

    /// @notice Thrown when no feed has this id.
    error UnknownFeed(bytes32 feedId);
    /// @notice Thrown when a query is registered a second time.
    error FeedAlreadyRegistered(bytes32 feedId);
    /// @notice Thrown when a last-record query is registered with a `before`, which its feed would not enforce.
    error FeedPinsBefore();
    /// @notice Thrown when an update has an earlier time than the latest round, or that time and no later height.
    error UpdateOutdated(bytes32 feedId, uint64 latestTime, uint64 latestHeight);
    /// @notice Thrown when an update repeats the latest round's time and value.
    error UpdateReplayed(bytes32 feedId);
    /// @notice Thrown when a value has more than the 18 whole digits that TN stores.
    error ValueOutOfRange(int256 value);
    /// @notice Thrown when a feed has no round yet.
    error FeedEmpty(bytes32 feedId);
    /// @notice Thrown when the latest round is older than the reader accepts.
    error FeedStale(bytes32 feedId, uint256 ageSeconds, uint256 maxAgeSeconds);

    /// @notice Makes an attestation the next round of its feed. Anyone may call it.
    /// @dev It must have a later event time than the latest round, or be a correction: the same time, a later height
    /// and another value.
    function update(bytes calldata payload) external returns (bytes32 feedId, uint32 roundId);

    /// @notice Applies `payloads` in order. An outdated or replayed one is skipped; any other refusal reverts all.
    function updateBatch(bytes[] calldata payloads) external returns (uint256 accepted);

    /// @notice The latest value and its event time, if that is at most `maxAgeSeconds` ago.
    /// @dev The time can be up to five minutes ahead of the block's.
    function read(bytes32 feedId, uint256 maxAgeSeconds) external view returns (int256 value, uint64 time);

    /// @notice The latest round, however old.
    function latestRound(bytes32 feedId) external view returns (Round memory);

    /// @notice A feed's state, without reverting. `latestRoundId` is 0 before the first update.
    function getFeed(bytes32 feedId) external view returns (bool registered, bool keepsHistory, uint32 latestRoundId);
}

/// @title Verified values with their history
interface ITrufFeeds is ITrufFeedsBase {
    /// @notice Thrown when `roundId` is 0 or above the latest.
    error RoundNotFound(bytes32 feedId, uint32 roundId);
    /// @notice Thrown when a feed's first round is later than `time`.
    error NoRoundAtTime(bytes32 feedId, uint64 time);
    /// @notice Thrown when an earlier round is asked of a latest-only feed.
    error HistoryNotKept(bytes32 feedId);

    /// @notice Makes a feed of a query with action 4 to 11, for good. Owner only.
    /// @param query `encodeQuery(query)` in TypeScript, `query.encode()` in Solidity.
    /// @param keepsHistory Whether to store every round, or only the latest.
    function registerFeed(bytes calldata query, bool keepsHistory) external returns (bytes32 feedId);

    /// @notice A round by its id.
    function getRound(bytes32 feedId, uint32 roundId) external view returns (Round memory);

    /// @notice The last round whose event time is at most `time`, so a correction and not what it corrected.
    /// @dev WARNING: a feed holds only the records that someone submitted. Check the round's own time.
    function getRoundAt(bytes32 feedId, uint64 time) external view returns (Round memory);
}
