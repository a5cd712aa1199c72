// SPDX-License-Identifier: Apache-2.0
pragma solidity ^0.8.24;

import {Ownable2Step} from "@openzeppelin/contracts/access/Ownable2Step.sol";

/// @notice Ownership that moves in two steps, and cannot be given up.
/// @dev TN's keys change. Without an owner a leaked key stays trusted and a new one never is, which ends a feed and
/// locks a bridge's tokens.
abstract contract AlwaysOwned is Ownable2Step {
    /// @notice Thrown when the owner tries to renounce. Transfer ownership instead.
    error OwnerRequired();

    /// @notice Always reverts.
    function renounceOwnership() public virtual override onlyOwner {
        revert OwnerRequired();
    }
}
