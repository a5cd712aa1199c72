// SPDX-License-Identifier: Apache-2.0
pragma solidity ^0.8.24;

/// @title The functions by which contracts read a Chainlink price feed
// solhint-disable-next-line interface-starts-with-i
interface AggregatorV3Interface {
    /// @notice How many decimals an answer has.
    function decimals() external view returns (uint8);

    /// @notice What the feed measures.
    function description() external view returns (string memory);

    /// @notice The version of the aggregator's code.
    function version() external view returns (uint256);

    /// @notice A round by its id. Reverts if there is none.
    function getRoundData(uint80 id)
        external
        view
        returns (uint80 roundId, int256 answer, uint256 startedAt, uint256 updatedAt, uint80 answeredInRound);

    /// @notice The latest round, however old. Reverts if there is none.
    function latestRoundData()
        external
        view
        returns (uint80 roundId, int256 answer, uint256 startedAt, uint256 updatedAt, uint80 answeredInRound);
}
