// SPDX-License-Identifier: Apache-2.0
pragma solidity ^0.8.24;

import {AggregatorV3Interface} from "../interfaces/AggregatorV3Interface.sol";

/// @title A stand-in for a Chainlink proxy, to which anyone can add rounds
/// @notice A round's id is `phaseId << 64 | number`, and numbers start again at 1 in each phase.
contract MockAggregator is AggregatorV3Interface {
    struct Answer {
        int256 value;
        uint256 updatedAt;
    }

    // solhint-disable-next-line const-name-snakecase
    uint256 public constant version = 4;
    uint8 public immutable decimals;
    string public description;
    uint16 public phaseId = 1;

    uint80 private _latestRoundId;
    mapping(uint256 phase => Answer[]) private _answers;

    /// @notice Thrown when a round does not exist.
    error NoDataPresent(uint80 roundId);

    constructor(uint8 decimals_, string memory description_) {
        decimals = decimals_;
        description = description_;
    }

    function pushRound(int256 answer, uint256 updatedAt) external returns (uint80 roundId) {
        _answers[phaseId].push(Answer(answer, updatedAt));
        roundId = (uint80(phaseId) << 64) | uint80(_answers[phaseId].length);
        _latestRoundId = roundId;
    }

    /// @notice Starts the next phase, as a proxy does when its aggregator is replaced.
    function startPhase() external {
        ++phaseId;
    }

    function latestRoundData() external view returns (uint80, int256, uint256, uint256, uint80) {
        return getRoundData(_latestRoundId);
    }

    function getRoundData(uint80 id) public view returns (uint80, int256, uint256, uint256, uint80) {
        Answer[] storage answers = _answers[id >> 64];
        uint64 number = uint64(id);
        if (number == 0 || number > answers.length) revert NoDataPresent(id);
        Answer storage answer = answers[number - 1];
        return (id, answer.value, answer.updatedAt, answer.updatedAt, id);
    }
}
