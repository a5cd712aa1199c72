// SPDX-License-Identifier: Apache-2.0
pragma solidity ^0.8.24;

import {LibraryReader, Reader} from "../harness/LibraryReader.sol";
import {PlainReader} from "../harness/PlainReader.sol";
import {AttestationTest} from "./support/AttestationTest.sol";
import {vm} from "./support/Test.sol";

/// @dev A verdict is the return or revert data, so refusals must agree too.
contract TwinTest is AttestationTest {
    address private library_ = address(new LibraryReader());
    address private twin = address(new PlainReader());

    bytes[3] private queries = [latest().encode(), above(NOW).encode(), rawQuery(1, "args")];
    bytes[3] private results = [point(NOW, -1), abi.encode(true), points(3, NOW, -1)];

    function test_acceptsTheUnalteredPayloads() external view {
        for (uint256 kind; kind < 3; ++kind) {
            vm.assertTrue(_assertAgree(attest(queries[kind], results[kind]), Reader(kind), "past the end"));
        }
    }

    function testFuzz_agreesOnAnAlteredBody(uint8 kind, uint16 index, bytes1 flip, bytes calldata tail) external view {
        kind %= 3;
        bytes memory data = body(queries[kind], 1, results[kind]);
        data[index % data.length] ^= flip;
        _assertAgree(sign(data, LEADER_KEY), Reader(kind), tail);
    }

    function testFuzz_agreesOnAnAlteredSignature(uint8 position, bytes1 flip, bytes calldata tail) external view {
        bytes memory payload = attest(queries[0], results[0]);
        payload[payload.length - 1 - (position % 65)] ^= flip;
        _assertAgree(payload, Reader.Point, tail);
    }

    function testFuzz_agreesOnAnyResult(uint8 kind, uint8 reader, uint8[] calldata words) external view {
        _assertAgree(attest(queries[kind % 3], abi.encodePacked(words[:words.length % 9])), Reader(reader % 3), "");
    }

    function testFuzz_agreesOnAnyBytes(bytes calldata payload, bytes calldata tail) external view {
        _assertAgree(payload, Reader.Point, tail);
    }

    /// @dev The bytes that the payload lacks follow it in calldata, where a parser that overreads would find them.
    function testFuzz_ignoresTheRestOfATruncatedPayload(uint16 length) external view {
        bytes memory payload = attest(queries[0], results[0]);
        bytes memory call = _call(payload, Reader.Point);
        bytes memory shortened = patch(call, 4 + 128, abi.encode(length % payload.length));
        (bool ok, bytes memory reason) = library_.staticcall(shortened);
        vm.assertEq(abi.encode(ok, reason), abi.encode(false, abi.encodeWithSignature("TruncatedPayload()")));
    }

    function _assertAgree(bytes memory payload, Reader reader, bytes memory tail) private view returns (bool ok) {
        bytes memory call = _call(payload, reader);
        (bool twinOk, bytes memory twinVerdict) = twin.staticcall(call);

        // The tail takes the place of the ABI's zero padding.
        bytes memory verdict;
        (ok, verdict) = library_.staticcall(bytes.concat(cut(call, 4 + 160 + payload.length), tail));
        vm.assertEq(abi.encode(ok, verdict), abi.encode(twinOk, twinVerdict));
    }

    /// @dev Expects whichever query the payload holds, so that altered args reach the readers.
    function _call(bytes memory payload, Reader reader) private pure returns (bytes memory) {
        bytes32 queryId;
        assembly ("memory-safe") {
            let length := add(66, shr(224, mload(add(payload, 104))))
            if lt(length, mload(payload)) { queryId := keccak256(add(payload, 42), length) }
        }
        return abi.encodeCall(LibraryReader.readById, (payload, LEADER, queryId, reader));
    }
}
