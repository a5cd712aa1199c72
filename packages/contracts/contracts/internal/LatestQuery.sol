// SPDX-License-Identifier: Apache-2.0
pragma solidity ^0.8.24;

import {Actions} from "./Actions.sol";
import {Values} from "./Values.sol";

/// @notice A short cut from a last-record query that has a `before` to the id of its feed, which has none.
/// @dev Reading the args and encoding them again gives the same id for several times the gas.
library LatestQuery {
    // In the Go SDK's encoding, which the node gives every last-record query, counted from the payload's start.
    uint256 private constant BEFORE_AT = 218;
    uint256 private constant ARGS_END = 318;
    uint32 private constant ARGS_LENGTH = 242;
    uint32 private constant ARGS_LENGTH_WITH_NULL = 229;

    /// @dev The id that a well-framed payload's query would have with a null `before`. If the payload has another
    /// shape, `queryId` as it is.
    function idWithoutBefore(bytes calldata payload, bytes32 queryId) internal pure returns (bytes32) {
        if (uint48(bytes6(payload[70:76])) != (Actions.LAST_RECORD << 32) | ARGS_LENGTH) return queryId;
        if (bytes32(payload[BEFORE_AT:BEFORE_AT + 32]) != Values.INT8_PREFIX) return queryId;

        return keccak256(
            abi.encodePacked(
                payload[10:72],
                ARGS_LENGTH_WITH_NULL,
                payload[76:BEFORE_AT],
                Values.NULL_ARG,
                payload[BEFORE_AT + 40:ARGS_END]
            )
        );
    }
}
