// SPDX-License-Identifier: Apache-2.0
pragma solidity ^0.8.24;

import {Refusal} from "../TrufErrors.sol";

/// @notice A payload's height and action, and the place of its result in calldata.
/// @dev WARNING: it points into the current call's calldata. In any other call it points at bytes that nobody
/// verified, so never store one or take one as an external argument. Read it, and keep what you read.
/// From the low bits up: result offset (32), result length (32), action (16), height (64), payload offset (32).
type Attestation is uint256;

/// @notice Checks a payload's framing and recovers its signer. It checks neither who signed nor what was asked.
/// @dev The layout, with big-endian integers, A the args' length and R the result's:
///   0 version (1) | 1 algorithm (1) | 2 height (8) | 10 provider (4 + 20) | 34 stream id (4 + 32) | 70 action (2)
///   | 72 args (4 + A) | 76 + A result (4 + R) | 80 + A + R signature (65)
/// The query is the run from the provider's length to the end of the args.
library Payload {
    uint256 private constant MAX_LENGTH = 1 << 20;
    /// @dev The length of a payload with no args and no result.
    uint256 private constant MIN_LENGTH = 145;
    uint256 private constant HALF_CURVE_ORDER = 0x7fffffffffffffffffffffffffffffff5d576e7357a4501ddfe92f46681b20a0;

    /// @dev The other values mean nothing unless `refusal` is `None`.
    function openUnchecked(bytes calldata payload)
        internal
        view
        returns (Refusal refusal, Attestation attestation, address signer, bytes32 queryId)
    {
        (refusal, attestation) = _frame(payload);
        if (refusal == Refusal.None) (refusal, signer, queryId) = _recover(payload);
    }

    /// @dev The query's bytes, of a payload that `openUnchecked` accepted.
    function query(bytes calldata payload) internal pure returns (bytes calldata) {
        return payload[10:76 + (_word(payload, 72) >> 224)];
    }

    function height(Attestation attestation) internal pure returns (uint64) {
        return uint64(Attestation.unwrap(attestation) >> 80);
    }

    function action(Attestation attestation) internal pure returns (uint256) {
        return uint16(Attestation.unwrap(attestation) >> 64);
    }

    function resultLength(Attestation attestation) internal pure returns (uint256) {
        return uint32(Attestation.unwrap(attestation) >> 32);
    }

    /// @dev The word at byte `position` of the result. The caller keeps it within `resultLength`.
    function resultWord(Attestation attestation, uint256 position) internal pure returns (uint256 word) {
        assembly ("memory-safe") {
            word := calldataload(add(and(attestation, 0xffffffff), position))
        }
    }

    /// @dev The args' bytes.
    function args(Attestation attestation) internal pure returns (bytes calldata data) {
        assembly ("memory-safe") {
            data.offset := add(shr(144, attestation), 76)
            data.length := sub(sub(and(attestation, 0xffffffff), 4), data.offset)
        }
    }

    function _frame(bytes calldata payload) private pure returns (Refusal, Attestation none) {
        if (payload.length > MAX_LENGTH) return (Refusal.PayloadTooLarge, none);
        if (payload.length < MIN_LENGTH) return (Refusal.TruncatedPayload, none);

        uint256 head = _word(payload, 0);
        if (head >> 240 != 0x0100) return (head >> 248 != 1 ? Refusal.UnknownVersion : Refusal.UnknownAlgorithm, none);
        if (uint32(head >> 144) != 20) return (Refusal.MalformedHeader, none);
        if (_word(payload, 34) >> 224 != 32) return (Refusal.MalformedHeader, none);

        // Every term is below 2^32, so no sum overflows.
        unchecked {
            uint256 actionAndLength = _word(payload, 70) >> 208;
            uint256 argsLength = uint32(actionAndLength);
            // If the args overrun the payload, this reads past it. Then `length` is too large whatever was read.
            uint256 declaredResultLength = _word(payload, 76 + argsLength) >> 224;
            uint256 length = MIN_LENGTH + argsLength + declaredResultLength;
            if (length != payload.length) {
                return (length > payload.length ? Refusal.TruncatedPayload : Refusal.TrailingBytes, none);
            }

            uint256 packed;
            assembly ("memory-safe") {
                packed := or(shl(144, payload.offset), add(payload.offset, add(80, argsLength)))
            }
            packed |= (declaredResultLength << 32) | ((actionAndLength >> 32) << 64);
            return (Refusal.None, Attestation.wrap(packed | (uint256(uint64(head >> 176)) << 80)));
        }
    }

    function _recover(bytes calldata payload) private view returns (Refusal, address signer, bytes32 queryId) {
        uint256 v;
        uint256 s;
        assembly ("memory-safe") {
            let end := add(payload.offset, payload.length)
            v := byte(0, calldataload(sub(end, 1)))
            s := calldataload(sub(end, 33))
        }
        if (v != 27 && v != 28) return (Refusal.BadSignatureV, signer, queryId);
        if (s > HALF_CURVE_ORDER) return (Refusal.HighSignatureS, signer, queryId);

        bool precompilesRan;
        assembly ("memory-safe") {
            // Hashes read memory only, so the signed bytes pass through free memory, which stays unallocated.
            let free := mload(0x40)
            let signedLength := sub(payload.length, 65)
            calldatacopy(free, payload.offset, signedLength)
            // The query starts at byte 10: 66 bytes, then the args, whose length is at byte 72.
            queryId := keccak256(add(free, 10), add(66, shr(224, mload(add(free, 72)))))
            // SHA-256 leaves the digest where ecrecover's input starts: digest, v, r, s.
            precompilesRan := staticcall(gas(), 2, free, signedLength, free, 32)
            mstore(add(free, 32), v)
            calldatacopy(add(free, 64), add(payload.offset, signedLength), 64)
            // ecrecover writes nothing when there is no signer, so its output word starts as zero.
            mstore(0, 0)
            precompilesRan := and(precompilesRan, staticcall(gas(), 1, free, 128, 0, 32))
            signer := mload(0)
        }
        // A precompile fails only when short of gas. That says nothing of the payload, so it is never a refusal.
        // solhint-disable-next-line reason-string, gas-custom-errors
        if (!precompilesRan) revert();
        return (signer == address(0) ? Refusal.UnrecoverableSignature : Refusal.None, signer, queryId);
    }

    function _word(bytes calldata payload, uint256 position) private pure returns (uint256 word) {
        assembly ("memory-safe") {
            word := calldataload(add(payload.offset, position))
        }
    }
}
