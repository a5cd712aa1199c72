// SPDX-License-Identifier: Apache-2.0
pragma solidity ^0.8.24;

import {MalformedArgs, UnsupportedAction} from "./TrufErrors.sol";
import {Actions} from "./internal/Actions.sol";
import {Text} from "./internal/Text.sol";
import {Values} from "./internal/Values.sol";

/// @notice What an attestation is expected to answer. Make one with a builder of `TrufQuery`.
/// @param stream The stream id's 32 characters, such as `"st03817edba8bdd65f644668d0f3e9ce"`.
/// @param params The action's args after the stream id, ending with `frozen_at`. `TrufQuery.NULL` is null.
struct Query {
    address provider;
    bytes32 stream;
    uint16 action;
    int256[] params;
}

using TrufQuery for Query global;

/// @title Queries and their ids, built on chain
/// @notice Times are Unix seconds, and values are scaled by 1e18. Ids equal those of `getQueryId` in TypeScript.
/// @dev Building an id costs several times more gas than verifying: keep it in an immutable where you can.
library TrufQuery {
    int256 internal constant NULL = Actions.NULL;

    /// @notice The newest record.
    function lastRecord(address provider, bytes32 stream) internal pure returns (Query memory) {
        return _start(provider, stream, Actions.LAST_RECORD, NULL);
    }

    /// @notice The newest record before `time`, or for a composed stream, at or before it.
    /// @dev WARNING: the node also answers before `time` has come, with whatever is newest so far.
    function lastRecordBefore(address provider, bytes32 stream, uint64 time) internal pure returns (Query memory) {
        return _start(provider, stream, Actions.LAST_RECORD, _signed(time));
    }

    /// @notice The oldest record.
    function firstRecord(address provider, bytes32 stream) internal pure returns (Query memory) {
        return _start(provider, stream, Actions.FIRST_RECORD, NULL);
    }

    /// @notice The oldest record at or after `time`.
    function firstRecordAfter(address provider, bytes32 stream, uint64 time) internal pure returns (Query memory) {
        return _start(provider, stream, Actions.FIRST_RECORD, _signed(time));
    }

    /// @notice Whether the value at `time` was above `threshold`.
    function priceAbove(address provider, bytes32 stream, uint64 time, int256 threshold)
        internal
        pure
        returns (Query memory query)
    {
        query = _start(provider, stream, Actions.PRICE_ABOVE, _signed(time));
        query.params[1] = threshold;
    }

    /// @notice Whether the value at `time` was below `threshold`.
    function priceBelow(address provider, bytes32 stream, uint64 time, int256 threshold)
        internal
        pure
        returns (Query memory query)
    {
        query = _start(provider, stream, Actions.PRICE_BELOW, _signed(time));
        query.params[1] = threshold;
    }

    /// @notice Whether the value at `time` was from `min` to `max`, both included.
    function valueInRange(address provider, bytes32 stream, uint64 time, int256 min, int256 max)
        internal
        pure
        returns (Query memory query)
    {
        query = _start(provider, stream, Actions.VALUE_IN_RANGE, _signed(time));
        (query.params[1], query.params[2]) = (min, max);
    }

    /// @notice Whether the value at `time` was within `tolerance` of `target`. `NULL` leaves the tolerance out.
    function valueEquals(address provider, bytes32 stream, uint64 time, int256 target, int256 tolerance)
        internal
        pure
        returns (Query memory query)
    {
        query = _start(provider, stream, Actions.VALUE_EQUALS, _signed(time));
        (query.params[1], query.params[2]) = (target, tolerance);
    }

    /// @notice The highest record from `from` to `to`, both included.
    /// @dev WARNING: the node also answers before `to` has come, with the highest so far.
    function highValue(address provider, bytes32 stream, uint64 from, uint64 to)
        internal
        pure
        returns (Query memory query)
    {
        query = _start(provider, stream, Actions.HIGH_VALUE, _signed(from));
        query.params[1] = _signed(to);
    }

    /// @notice The lowest record from `from` to `to`, both included.
    /// @dev WARNING: the node also answers before `to` has come, with the lowest so far.
    function lowValue(address provider, bytes32 stream, uint64 from, uint64 to)
        internal
        pure
        returns (Query memory query)
    {
        query = _start(provider, stream, Actions.LOW_VALUE, _signed(from));
        query.params[1] = _signed(to);
    }

    /// @notice Changes `query` to see only what TN held at block `height`, and returns it.
    function frozenAt(Query memory query, uint64 height) internal pure returns (Query memory) {
        query.params[query.params.length - 1] = _signed(height);
        return query;
    }

    /// @notice The hash of `encode(query)`.
    function id(Query memory query) internal pure returns (bytes32) {
        return keccak256(encode(query));
    }

    /// @notice The provider, stream id, action and args, as they lie in a payload that our client requested.
    /// @dev Reverts with `MalformedArgs` on a parameter that TN cannot hold.
    function encode(Query memory query) internal pure returns (bytes memory) {
        bytes memory args = _encodeArgs(query);
        return abi.encodePacked(
            uint32(20), query.provider, uint32(32), query.stream, query.action, uint32(args.length), args
        );
    }

    function _encodeArgs(Query memory query) private pure returns (bytes memory args) {
        uint256 count = Actions.paramCount(query.action);
        if (count == 0) revert UnsupportedAction();
        if (query.params.length != count) revert MalformedArgs();

        args = abi.encodePacked(
            Values.littleEndian(Actions.argCount(query.action)),
            Values.encode(Values.TEXT, Text.formatAddress(query.provider)),
            Values.encode(Values.TEXT, abi.encodePacked(query.stream))
        );
        for (uint256 i; i < count; ++i) {
            args = abi.encodePacked(args, _encodeParam(query.action, i, query.params[i]));
        }
        if (Actions.takesUseCache(query.action)) args = abi.encodePacked(args, Values.encode(Values.BOOL, hex"00"));
    }

    function _encodeParam(uint256 action, uint256 index, int256 param) private pure returns (bytes memory) {
        if (!Actions.allows(action, index, param)) revert MalformedArgs();
        if (param == NULL) return abi.encodePacked(Values.NULL_ARG);
        if (Actions.isNumeric(action, index)) return Values.encodeNumeric(Text.formatDecimal(param));
        return Values.encode(Values.INT8, abi.encodePacked(int64(param)));
    }

    function _start(address provider, bytes32 stream, uint256 action, int256 time)
        private
        pure
        returns (Query memory query)
    {
        query = Query(provider, stream, uint16(action), new int256[](Actions.paramCount(action)));
        query.params[0] = time;
        query.params[query.params.length - 1] = NULL;
    }

    function _signed(uint64 number) private pure returns (int256) {
        return int256(uint256(number));
    }
}
