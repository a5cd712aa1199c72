// SPDX-License-Identifier: Apache-2.0
pragma solidity ^0.8.24;

import {IERC20} from "@openzeppelin/contracts/token/ERC20/IERC20.sol";
import {TrufBridge} from "./TrufBridge.sol";

/// @title Deploys one `TrufBridge` at an address that depends on the chain
/// @notice A proof names its bridge's address but no chain, and one key and nonce give the same address everywhere.
/// With the chain id as the salt, no two chains share a bridge's address, whoever deploys and however.
contract TrufBridgeDeployer {
    /// @notice The deployed bridge.
    TrufBridge public immutable bridge;

    constructor(address initialOwner, IERC20 token, address[] memory signers, uint256 requiredSigners) {
        bridge = new TrufBridge{salt: bytes32(block.chainid)}(initialOwner, token, signers, requiredSigners);
    }
}
