// SPDX-License-Identifier: Apache-2.0
pragma solidity ^0.8.24;

/// @title The one function of Multicall3 that viem batches reads with
contract LocalMulticall {
    struct Call {
        address target;
        bool allowFailure;
        bytes callData;
    }

    struct Result {
        bool success;
        bytes returnData;
    }

    /// @notice Thrown when a call fails that was not allowed to.
    error CallFailed(uint256 index);

    /// @notice Makes each call in turn.
    function aggregate3(Call[] calldata calls) external returns (Result[] memory results) {
        results = new Result[](calls.length);
        for (uint256 i; i < calls.length; ++i) {
            // solhint-disable-next-line avoid-low-level-calls
            (results[i].success, results[i].returnData) = calls[i].target.call(calls[i].callData);
            if (!results[i].success && !calls[i].allowFailure) revert CallFailed(i);
        }
    }
}
