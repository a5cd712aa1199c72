// SPDX-License-Identifier: Apache-2.0
pragma solidity ^0.8.24;

import {ITrufBridge} from "./interfaces/ITrufBridge.sol";

/// @title Claims many withdrawals in one transaction
/// @notice A claim that fails, even by using up its gas, does not stop the rest. Bridges pay recipients directly, so
/// this contract holds no tokens and has no owner.
contract BatchClaimer {
    /// @notice The arguments of `withdraw`, and the bridge to send them to.
    struct Claim {
        address bridge;
        address recipient;
        uint256 amount;
        bytes32 kwilBlockHash;
        bytes32 root;
        bytes32[] proof;
        ITrufBridge.Signature[] signatures;
    }

    /// @param reason The first 256 bytes of the bridge's revert data. Empty if it was paid or ran out of gas.
    struct Result {
        bool paid;
        bytes reason;
    }

    uint256 private constant MAX_REASON_BYTES = 256;
    /// @dev Covers the call's own cost, which is paid between the gas check and the call.
    uint256 private constant CALL_GAS = 5_000;

    /// @notice Emitted for each claim that was not paid.
    event ClaimFailed(
        uint256 index, address indexed bridge, address indexed recipient, bytes32 indexed kwilBlockHash, bytes reason
    );

    /// @notice Thrown when too little gas is left to give claim `index` its `gasPerClaim`.
    error InsufficientGas(uint256 index);
    /// @notice Given as a claim's reason when its bridge has no code, so that calling it would succeed.
    error NotAContract(address bridge);

    /// @notice Calls `withdraw` for each claim, in order.
    /// @param gasPerClaim The most that one claim may use. 500,000 is ample on Ethereum. On Somnia give 10,000,000:
    /// there a call fails at its first new slot unless 1,000,000 are left, and each cold slot costs as much.
    function claimMany(Claim[] calldata claims, uint256 gasPerClaim) external returns (Result[] memory results) {
        results = new Result[](claims.length);
        for (uint256 i; i < claims.length; ++i) {
            Claim calldata claim = claims[i];
            Result memory result = results[i];
            if (claim.bridge.code.length == 0) {
                result.reason = abi.encodeWithSelector(NotAContract.selector, claim.bridge);
            } else {
                (result.paid, result.reason) = _call(claim.bridge, _encodeWithdraw(claim), gasPerClaim, i);
            }
            if (!result.paid) emit ClaimFailed(i, claim.bridge, claim.recipient, claim.kwilBlockHash, result.reason);
        }
    }

    function _call(address bridge, bytes memory data, uint256 gasPerClaim, uint256 index)
        private
        returns (bool paid, bytes memory reason)
    {
        // A call passes on at most 63/64 of the gas. Without this check a gas estimate would settle on a limit at
        // which claims run out of gas while the batch succeeds.
        if (gasleft() < gasPerClaim + gasPerClaim / 63 + CALL_GAS) revert InsufficientGas(index);

        // A plain call would copy all the return data, at our cost and in any size that the callee picks.
        uint256 length;
        assembly ("memory-safe") {
            paid := call(gasPerClaim, bridge, 0, add(data, 32), mload(data), 0, 0)
            length := returndatasize()
        }
        if (paid) return (paid, reason);
        reason = new bytes(length < MAX_REASON_BYTES ? length : MAX_REASON_BYTES);
        assembly ("memory-safe") {
            returndatacopy(add(reason, 32), 0, mload(reason))
        }
    }

    function _encodeWithdraw(Claim calldata claim) private pure returns (bytes memory) {
        return abi.encodeCall(
            ITrufBridge.withdraw,
            (claim.recipient, claim.amount, claim.kwilBlockHash, claim.root, claim.proof, claim.signatures)
        );
    }
}
