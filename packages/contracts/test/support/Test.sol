// SPDX-License-Identifier: Apache-2.0
pragma solidity ^0.8.24;

import {AlwaysOwned} from "../../contracts/internal/AlwaysOwned.sol";

/// @dev The cheatcodes that these tests use.
interface IVm {
    struct Log {
        bytes32[] topics;
        bytes data;
        address emitter;
    }

    function addr(uint256 privateKey) external pure returns (address);
    function sign(uint256 privateKey, bytes32 digest) external pure returns (uint8 v, bytes32 r, bytes32 s);
    function deal(address account, uint256 balance) external;
    function prank(address sender) external;
    function warp(uint256 timestamp) external;
    function roll(uint256 blockNumber) external;
    function chainId(uint256 id) external;
    function etch(address target, bytes calldata code) external;
    function store(address target, bytes32 slot, bytes32 value) external;
    function recordLogs() external;
    function getRecordedLogs() external returns (Log[] memory);
    function snapshotState() external returns (uint256 id);
    function revertToState(uint256 id) external returns (bool);
    function mockCallRevert(address callee, bytes calldata data, bytes calldata revertData) external;
    function clearMockedCalls() external;
    function expectRevert(bytes4 selector) external;
    function expectRevert(bytes calldata revertData) external;
    function expectPartialRevert(bytes4 selector) external;
    function expectEmit(address emitter) external;
    function assertTrue(bool condition) external pure;
    function assertFalse(bool condition) external pure;
    function assertEq(bool left, bool right) external pure;
    function assertEq(uint256 left, uint256 right) external pure;
    function assertEq(int256 left, int256 right) external pure;
    function assertEq(address left, address right) external pure;
    function assertEq(bytes32 left, bytes32 right) external pure;
    function assertEq(bytes calldata left, bytes calldata right) external pure;
    function assertLe(uint256 left, uint256 right) external pure;
}

IVm constant vm = IVm(address(uint160(uint256(keccak256("hevm cheat code")))));

abstract contract Test {
    /// @dev The block time that hardhat.config.ts sets.
    uint64 internal constant NOW = 1_800_000_000;
    address internal constant STRANGER = address(0x5712a);
    uint256 internal constant CURVE_ORDER = 0xfffffffffffffffffffffffffffffffebaaedce6af48a03bbfd25e8cd0364141;

    function expectOwnerOnly() internal {
        vm.expectRevert(abi.encodeWithSignature("OwnableUnauthorizedAccount(address)", STRANGER));
        vm.prank(STRANGER);
    }

    /// @dev `owned` must belong to this test.
    function assertAlwaysOwned(AlwaysOwned owned) internal {
        vm.expectRevert(AlwaysOwned.OwnerRequired.selector);
        owned.renounceOwnership();
        expectOwnerOnly();
        owned.renounceOwnership();

        owned.transferOwnership(STRANGER);
        vm.assertEq(owned.owner(), address(this));
        vm.prank(STRANGER);
        owned.acceptOwnership();
        vm.assertEq(owned.owner(), STRANGER);
    }

    function only(address account) internal pure returns (address[] memory accounts) {
        accounts = new address[](1);
        accounts[0] = account;
    }
}
