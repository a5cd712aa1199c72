// SPDX-License-Identifier: Apache-2.0
pragma solidity ^0.8.24;

/// @notice The attestable actions and their parameters: the args between the stream id and `use_cache`.
library Actions {
    uint256 internal constant LAST_RECORD = 4;
    uint256 internal constant FIRST_RECORD = 5;
    uint256 internal constant PRICE_ABOVE = 6;
    uint256 internal constant PRICE_BELOW = 7;
    uint256 internal constant VALUE_IN_RANGE = 8;
    uint256 internal constant VALUE_EQUALS = 9;
    uint256 internal constant HIGH_VALUE = 10;
    uint256 internal constant LOW_VALUE = 11;

    /// @dev Stands for a null parameter. It is outside the range of every type.
    int256 internal constant NULL = type(int256).min;
    /// @dev A `numeric(36,18)`, scaled by 1e18, stays below this in magnitude.
    int256 internal constant NUMERIC_LIMIT = 1e36;

    // Sets of actions, one bit each: a test is a shift and a mask, and is false for any larger id.
    uint256 private constant SERIES_ACTIONS = (1 << 1) | (1 << 2) | (1 << 3);
    uint256 private constant RECORD_ACTIONS = (1 << LAST_RECORD) | (1 << FIRST_RECORD);
    uint256 private constant POINT_ACTIONS = RECORD_ACTIONS | (1 << HIGH_VALUE) | (1 << LOW_VALUE);
    uint256 private constant OUTCOME_ACTIONS =
        (1 << PRICE_ABOVE) | (1 << PRICE_BELOW) | (1 << VALUE_IN_RANGE) | (1 << VALUE_EQUALS);

    function returnsSeries(uint256 action) internal pure returns (bool) {
        return (SERIES_ACTIONS >> action) & 1 != 0;
    }

    function returnsPoint(uint256 action) internal pure returns (bool) {
        return (POINT_ACTIONS >> action) & 1 != 0;
    }

    function returnsOutcome(uint256 action) internal pure returns (bool) {
        return (OUTCOME_ACTIONS >> action) & 1 != 0;
    }

    function takesUseCache(uint256 action) internal pure returns (bool) {
        return (RECORD_ACTIONS >> action) & 1 != 0;
    }

    /// @dev Counts `frozen_at`, which always comes last. Zero for an action whose args are not known.
    function paramCount(uint256 action) internal pure returns (uint256) {
        if (action < LAST_RECORD || action > LOW_VALUE) return 0;
        if (takesUseCache(action)) return 2;
        return action == VALUE_IN_RANGE || action == VALUE_EQUALS ? 4 : 3;
    }

    /// @dev Counts every arg: the provider, the stream id, the parameters and any `use_cache`.
    function argCount(uint256 action) internal pure returns (uint256) {
        return paramCount(action) + (takesUseCache(action) ? 3 : 2);
    }

    /// @dev Every other parameter is an `int8`.
    function isNumeric(uint256 action, uint256 index) internal pure returns (bool) {
        return returnsOutcome(action) && index != 0 && index + 1 != paramCount(action);
    }

    /// @dev Only `before`, `after`, `tolerance` and `frozen_at` may be null.
    function allows(uint256 action, uint256 index, int256 param) internal pure returns (bool) {
        if (param == NULL) {
            return takesUseCache(action) || index + 1 == paramCount(action) || (action == VALUE_EQUALS && index == 2);
        }
        return isNumeric(action, index) ? fitsNumeric(param) : param == int64(param);
    }

    function fitsNumeric(int256 value) internal pure returns (bool) {
        return value > -NUMERIC_LIMIT && value < NUMERIC_LIMIT;
    }
}
