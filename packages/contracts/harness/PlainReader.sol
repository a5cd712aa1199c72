// SPDX-License-Identifier: Apache-2.0
pragma solidity ^0.8.24;

import {ECDSA} from "@openzeppelin/contracts/utils/cryptography/ECDSA.sol";
import "../contracts/TrufErrors.sol" as Errors;
import {Reader, Reading} from "./LibraryReader.sol";

/// @notice The twin of `LibraryReader.readById`: slices, `abi.decode` and OpenZeppelin, and no assembly of its own.
contract PlainReader {
    function readById(bytes calldata payload, address signer, bytes32 queryId, Reader reader)
        external
        view
        returns (Reading memory reading)
    {
        (bytes calldata query, bytes calldata result) = _split(payload);
        _checkOrigin(payload, signer, keccak256(query) == queryId);

        uint16 action = uint16(bytes2(query[60:62]));
        if (action == 0 || action > 11 || reader != _readerOf(action)) revert Errors.WrongResultType();
        if (keccak256(result) == keccak256(abi.encode(new uint256[](0), new int256[](0)))) revert Errors.EmptyResult();

        reading = reader == Reader.Outcome ? _outcome(query[66:], result) : _points(result, reader);
        reading.height = uint64(bytes8(payload[2:10]));
    }

    /// @dev External, so that `_points` can catch a failure to decode.
    function decodePoints(bytes calldata result) external pure returns (uint256[] memory, int256[] memory) {
        return abi.decode(result, (uint256[], int256[]));
    }

    function _split(bytes calldata payload) private pure returns (bytes calldata query, bytes calldata result) {
        if (payload.length > 1024 * 1024) revert Errors.PayloadTooLarge();
        if (payload.length < 145) revert Errors.TruncatedPayload();
        if (payload[0] != 0x01) revert Errors.UnknownVersion();
        if (payload[1] != 0x00) revert Errors.UnknownAlgorithm();
        if (uint32(bytes4(payload[10:14])) != 20) revert Errors.MalformedHeader();
        if (uint32(bytes4(payload[34:38])) != 32) revert Errors.MalformedHeader();

        uint256 argsEnd = 76 + uint256(uint32(bytes4(payload[72:76])));
        if (payload.length < argsEnd + 4) revert Errors.TruncatedPayload();
        uint256 resultEnd = argsEnd + 4 + uint32(bytes4(payload[argsEnd:argsEnd + 4]));
        if (payload.length < resultEnd + 65) revert Errors.TruncatedPayload();
        if (payload.length > resultEnd + 65) revert Errors.TrailingBytes();
        return (payload[10:argsEnd], payload[argsEnd + 4:resultEnd]);
    }

    function _checkOrigin(bytes calldata payload, address signer, bool isExpectedQuery) private pure {
        bytes memory signature = payload[payload.length - 65:];
        if (signature[64] != 0x1b && signature[64] != 0x1c) revert Errors.BadSignatureV();
        (address recovered, ECDSA.RecoverError failure,) =
            ECDSA.tryRecover(sha256(payload[:payload.length - 65]), signature);
        if (failure == ECDSA.RecoverError.InvalidSignatureS) revert Errors.HighSignatureS();
        if (failure != ECDSA.RecoverError.NoError) revert Errors.UnrecoverableSignature();
        if (!isExpectedQuery) revert Errors.QueryMismatch();
        if (recovered != signer) revert Errors.WrongSigner(recovered);
    }

    function _readerOf(uint16 action) private pure returns (Reader) {
        if (action <= 3) return Reader.Series;
        return action >= 6 && action <= 9 ? Reader.Outcome : Reader.Point;
    }

    function _outcome(bytes calldata args, bytes calldata result) private view returns (Reading memory reading) {
        bool answer = keccak256(result) == keccak256(abi.encode(true));
        if (!answer && keccak256(result) != keccak256(abi.encode(false))) revert Errors.MalformedResult();

        bytes memory int8Type = abi.encodePacked(hex"0000_0f000000_0000", uint32(4), "int8", false);
        if (args.length < 182 || keccak256(args[146:163]) != keccak256(int8Type)) revert Errors.MalformedArgs();
        uint64 time = args[174] >= 0x80 ? 0 : uint64(bytes8(args[174:182]));

        reading = Reading(0, new uint64[](1), new int256[](1));
        (reading.times[0], reading.values[0]) = (_checkTime(time), answer ? int256(1) : int256(0));
    }

    function _points(bytes calldata result, Reader reader) private view returns (Reading memory reading) {
        try this.decodePoints(result) returns (uint256[] memory times, int256[] memory values) {
            if (keccak256(result) != keccak256(abi.encode(times, values))) revert Errors.MalformedResult();
            if (times.length != values.length) revert Errors.MalformedResult();
            if (reader == Reader.Point && times.length != 1) revert Errors.MalformedResult();
            _checkTime(times[times.length - 1]);
            reading = Reading(0, new uint64[](times.length), values);
            for (uint256 i; i < times.length; ++i) {
                reading.times[i] = _checkTime(times[i]);
            }
        } catch {
            revert Errors.MalformedResult();
        }
    }

    function _checkTime(uint256 time) private view returns (uint64) {
        if (time > block.timestamp + 5 minutes) revert Errors.FutureEvent(time);
        return uint64(time);
    }
}
