// SPDX-License-Identifier: Apache-2.0
pragma solidity ^0.8.24;

import {Query, TrufQuery} from "../../contracts/TrufQuery.sol";
import {Test, vm} from "./Test.sol";

/// @dev Builds payloads, sound and unsound.
abstract contract AttestationTest is Test {
    uint256 internal constant LEADER_KEY = 1;
    address internal constant LEADER = 0x7E5F4552091A69125d5DfCb7b8C2659029395Bdf;
    address internal constant PROVIDER = 0x2d83A97c587CC215994BEdFB6Bf25b7884bcFa00;
    bytes32 internal constant STREAM = "st03817edba8bdd65f644668d0f3e9ce";
    bytes32 internal constant OTHER_STREAM = "std9298a10d1b0735837dc4bd85dac64";

    function latest() internal pure returns (Query memory) {
        return TrufQuery.lastRecord(PROVIDER, STREAM);
    }

    function above(uint64 time) internal pure returns (Query memory) {
        return TrufQuery.priceAbove(PROVIDER, STREAM, time, 50_000e18);
    }

    function attest(Query memory query, uint64 height, bytes memory result) internal pure returns (bytes memory) {
        return sign(body(query.encode(), height, result), LEADER_KEY);
    }

    function attest(bytes memory query, bytes memory result) internal pure returns (bytes memory) {
        return sign(body(query, 1, result), LEADER_KEY);
    }

    function body(bytes memory query, uint64 height, bytes memory result) internal pure returns (bytes memory) {
        return abi.encodePacked(hex"0100", height, query, uint32(result.length), result);
    }

    function sign(bytes memory data, uint256 key) internal pure returns (bytes memory) {
        (uint8 v, bytes32 r, bytes32 s) = vm.sign(key, sha256(data));
        return abi.encodePacked(data, r, s, v);
    }

    function rawQuery(uint16 action, bytes memory args) internal pure returns (bytes memory) {
        return abi.encodePacked(uint32(20), PROVIDER, uint32(32), STREAM, action, uint32(args.length), args);
    }

    function point(uint256 time, int256 value) internal pure returns (bytes memory) {
        return points(1, time, value);
    }

    /// @dev Time and value both rise by one from point to point.
    function points(uint256 count, uint256 firstTime, int256 firstValue) internal pure returns (bytes memory) {
        uint256[] memory times = new uint256[](count);
        int256[] memory values = new int256[](count);
        for (uint256 i; i < count; ++i) {
            (times[i], values[i]) = (firstTime + i, firstValue + int256(i));
        }
        return abi.encode(times, values);
    }

    /// @dev A copy of `data` with `part` written over it at `position`.
    function patch(bytes memory data, uint256 position, bytes memory part) internal pure returns (bytes memory copy) {
        copy = bytes.concat(data);
        for (uint256 i; i < part.length; ++i) {
            copy[position + i] = part[i];
        }
    }

    function cut(bytes memory data, uint256 length) internal pure returns (bytes memory copy) {
        copy = bytes.concat(data);
        assembly ("memory-safe") {
            mstore(copy, length)
        }
    }
}
