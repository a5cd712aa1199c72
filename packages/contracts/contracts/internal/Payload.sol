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
    /// @dev The first 14 bytes: version 1, algorithm 0, any height, and a provider of 20 bytes.
    uint256 private constant HEAD = 0x01_00_0000000000000000_00000014;
    uint256 private constant HEAD_MASK = 0xff_ff_0000000000000000_ffffffff;
    uint256 private constant HALF_CURVE_ORDER = 0x7fffffffffffffffffffffffffffffff5d576e7357a4501ddfe92f46681b20a0;

    /// @dev `signer` is zero, and the rest meaningless, if the framing or the signature is bad: `diagnose` says how.
    function openUnchecked(bytes calldata payload)
        internal
        view
        returns (Attestation attestation, address signer, bytes32 queryId)
    {
        assembly ("memory-safe") {
            // The checks are joined, so that a good payload takes one branch. Until that branch a load may fall
            // outside the payload, but then the lengths do not add up, whatever was loaded.
            let head := calldataload(payload.offset)
            let argsSize := shr(224, calldataload(add(payload.offset, 72)))
            let resultAt := add(add(payload.offset, argsSize), 80)
            let resultSize := shr(224, calldataload(sub(resultAt, 4)))
            let flaws := xor(payload.length, add(add(argsSize, resultSize), MIN_LENGTH))
            flaws := or(flaws, gt(payload.length, MAX_LENGTH))
            flaws := or(flaws, xor(and(shr(144, head), HEAD_MASK), HEAD))
            flaws := or(flaws, xor(shr(224, calldataload(add(payload.offset, 34))), 32))
            flaws := or(flaws, gt(calldataload(add(add(resultAt, resultSize), 32)), HALF_CURVE_ORDER))

            if iszero(flaws) {
                attestation := or(or(resultAt, shl(32, resultSize)), shl(144, payload.offset))
                attestation := or(attestation, shl(64, shr(240, calldataload(add(payload.offset, 70)))))
                attestation := or(attestation, shl(80, shr(192, shl(16, head))))

                // Hashes read memory only, so the signed bytes pass through free memory, which stays unallocated.
                let free := mload(0x40)
                let signedLength := sub(payload.length, 65)
                calldatacopy(free, payload.offset, signedLength)
                queryId := keccak256(add(free, 10), add(argsSize, 66))

                // SHA-256 leaves the digest where ecrecover's input starts: digest, v, r, s.
                let ran := staticcall(gas(), 2, free, signedLength, free, 32)
                let signatureAt := add(payload.offset, signedLength)
                mstore(add(free, 32), byte(0, calldataload(add(signatureAt, 64))))
                calldatacopy(add(free, 64), signatureAt, 64)
                // ecrecover writes nothing when v is not 27 or 28, or no key fits, so its output starts as zero.
                mstore(0, 0)
                ran := and(ran, staticcall(gas(), 1, free, 128, 0, 32))
                // A precompile fails only when short of gas, which says nothing of the payload: never a refusal.
                if iszero(ran) { revert(0, 0) }
                signer := mload(0)
            }
        }
    }

    /// @dev Names the first flaw of a payload for which `openUnchecked` found no signer.
    function diagnose(bytes calldata payload) internal pure returns (Refusal) {
        if (payload.length > MAX_LENGTH) return Refusal.PayloadTooLarge;
        if (payload.length < MIN_LENGTH) return Refusal.TruncatedPayload;
        if (_word(payload, 0) >> 248 != 1) return Refusal.UnknownVersion;
        if (_word(payload, 1) >> 248 != 0) return Refusal.UnknownAlgorithm;
        if (_word(payload, 10) >> 224 != 20 || _word(payload, 34) >> 224 != 32) return Refusal.MalformedHeader;

        uint256 argsSize = _word(payload, 72) >> 224;
        uint256 length = MIN_LENGTH + argsSize + (_word(payload, 76 + argsSize) >> 224);
        if (length > payload.length) return Refusal.TruncatedPayload;
        if (length < payload.length) return Refusal.TrailingBytes;

        uint256 v = _word(payload, length - 1) >> 248;
        if (v != 27 && v != 28) return Refusal.BadSignatureV;
        return _word(payload, length - 33) > HALF_CURVE_ORDER ? Refusal.HighSignatureS : Refusal.UnrecoverableSignature;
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

    function argsLength(Attestation attestation) internal pure returns (uint256 length) {
        assembly ("memory-safe") {
            length := sub(and(attestation, 0xffffffff), add(shr(144, attestation), 80))
        }
    }

    /// @dev The word at byte `position` of the args. The caller keeps what it uses within `argsLength`.
    function argsWord(Attestation attestation, uint256 position) internal pure returns (uint256 word) {
        assembly ("memory-safe") {
            word := calldataload(add(add(shr(144, attestation), 76), position))
        }
    }

    function _word(bytes calldata payload, uint256 position) private pure returns (uint256 word) {
        assembly ("memory-safe") {
            word := calldataload(add(payload.offset, position))
        }
    }
}
