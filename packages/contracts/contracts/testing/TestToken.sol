// SPDX-License-Identifier: Apache-2.0
pragma solidity ^0.8.24;

import {ERC20} from "@openzeppelin/contracts/token/ERC20/ERC20.sol";

/// @title A token for tests, which anyone can mint
contract TestToken is ERC20 {
    uint8 private immutable _decimals;

    /// @notice Whether transfers to `account` revert, as they do for an account on USDC's block list.
    mapping(address account => bool) public isBlocked;

    /// @notice Thrown on a transfer to a blocked account.
    error AccountBlocked(address account);

    constructor(string memory name_, string memory symbol_, uint8 decimals_) ERC20(name_, symbol_) {
        _decimals = decimals_;
    }

    function mint(address to, uint256 amount) external {
        _mint(to, amount);
    }

    function setBlocked(address account, bool blocked) external {
        isBlocked[account] = blocked;
    }

    function decimals() public view override returns (uint8) {
        return _decimals;
    }

    function _update(address from, address to, uint256 amount) internal virtual override {
        if (isBlocked[to]) revert AccountBlocked(to);
        super._update(from, to, amount);
    }
}
