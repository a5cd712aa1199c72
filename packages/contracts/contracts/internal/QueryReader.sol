// SPDX-License-Identifier: Apache-2.0
pragma solidity ^0.8.24;

import {Refusal} from "../TrufErrors.sol";
import {Query} from "../TrufQuery.sol";
import {Actions} from "./Actions.sol";
import {Text} from "./Text.sol";
import {Values} from "./Values.sol";

/// @notice Reads a query's bytes strictly: what the official Go and JS SDKs write, with nothing left over.
library QueryReader {
    uint256 private constant ARGS_AT = 66;

    /// @dev Never reverts. `query` means nothing unless `refusal` is `None`.
    function read(bytes calldata data) internal pure returns (Refusal refusal, Query memory query) {
        if (!_isFramed(data)) return (Refusal.MalformedHeader, query);
        query.action = uint16(bytes2(data[60:]));
        query.params = new int256[](Actions.paramCount(query.action));
        if (query.params.length == 0) return (Refusal.UnsupportedAction, query);

        refusal = _readArgs(data[ARGS_AT:], query);
        if (refusal != Refusal.None) return (refusal, query);
        if (query.provider != address(bytes20(data[4:]))) return (Refusal.HeaderMismatch, query);
        if (query.stream != bytes32(data[28:])) return (Refusal.HeaderMismatch, query);
    }

    /// @dev Checks that `data` asks what `expected` asks, in whichever encoding.
    function compare(bytes calldata data, Query memory expected) internal pure returns (Refusal) {
        (Refusal refusal, Query memory query) = read(data);
        if (refusal != Refusal.None) return refusal;
        if (query.provider != expected.provider || query.stream != expected.stream) return Refusal.QueryMismatch;
        if (query.action != expected.action) return Refusal.QueryMismatch;

        uint256 count = query.params.length;
        if (count != expected.params.length) return Refusal.QueryMismatch;
        for (uint256 i; i < count; ++i) {
            if (query.params[i] == expected.params[i]) continue;
            return i + 1 == count ? Refusal.UnexpectedFrozenAt : Refusal.QueryMismatch;
        }
        return Refusal.None;
    }

    function _isFramed(bytes calldata data) private pure returns (bool) {
        if (data.length < ARGS_AT) return false;
        if (uint32(bytes4(data)) != 20 || uint32(bytes4(data[24:])) != 32) return false;
        return uint32(bytes4(data[62:])) == data.length - ARGS_AT;
    }

    function _readArgs(bytes calldata args, Query memory query) private pure returns (Refusal) {
        uint256 count = Actions.argCount(query.action);
        if (args.length < 4 || Values.readLength(args) != count) return Refusal.MalformedArgs;
        args = args[4:];

        for (uint256 i; i < count; ++i) {
            uint256 end = 4 + Values.readLength(args);
            if (end > args.length || !_readArg(args[4:end], i, query)) return Refusal.MalformedArgs;
            args = args[end:];
        }
        return args.length == 0 ? Refusal.None : Refusal.TrailingArgs;
    }

    function _readArg(bytes calldata arg, uint256 index, Query memory query) private pure returns (bool ok) {
        if (index >= 2 && index - 2 < query.params.length) return _readParam(arg, index - 2, query);

        (, bytes calldata body) = Values.read(arg, index < 2 ? Values.TEXT : Values.BOOL);
        if (index == 0) {
            (ok, query.provider) = Text.parseAddress(body);
        } else if (index == 1) {
            (ok, query.stream) = (body.length == 32, bytes32(body));
        } else {
            ok = body.length == 1 && body[0] == 0x00;
        }
    }

    function _readParam(bytes calldata arg, uint256 index, Query memory query) private pure returns (bool ok) {
        bool isNumeric = Actions.isNumeric(query.action, index);
        (bool isNull, bytes calldata body) = Values.read(arg, isNumeric ? Values.NUMERIC : Values.INT8);

        int256 param;
        if (isNull) (ok, param) = (true, Actions.NULL);
        else if (isNumeric) (ok, param) = Text.parseDecimal(body);
        else (ok, param) = (body.length == 8, int64(uint64(bytes8(body))));

        query.params[index] = param;
        return ok && Actions.allows(query.action, index, param);
    }
}
