// SPDX-License-Identifier: Apache-2.0
pragma solidity ^0.8.24;

import "../contracts/TrufErrors.sol" as Errors;
import {Refusal} from "../contracts/TrufErrors.sol";
import {Query, TrufQuery} from "../contracts/TrufQuery.sol";
import {Consumer} from "./support/Consumer.sol";
import {ConsumerTest} from "./support/ConsumerTest.sol";
import {vm} from "./support/Test.sol";

contract ArgsTest is ConsumerTest {
    Consumer.Form private constant STRICT = Consumer.Form.SignerAndQuery;
    bytes private constant NO_ITEMS = hex"0000";
    bytes private constant NULL_ITEM = hex"0100_01000000_00";
    bytes4 private constant NUMERIC_36_18 = hex"0024_0012";

    // The args of `above(5)` and of `latest()`, which each test alters.
    bytes[5] private threshold;
    bytes[5] private record;

    function setUp() external {
        bytes memory provider = _text("0x2d83a97c587cc215994bedfb6bf25b7884bcfa00");
        bytes memory stream = _text(bytes.concat(STREAM));
        bytes memory none = _arg("null", 0, NO_ITEMS);
        threshold = [provider, stream, _arg("int8", 0, _item(abi.encodePacked(int64(5)))), _numeric("50000"), none];
        record = [provider, stream, none, none, _arg("bool", 0, _item(hex"00"))];
    }

    function test_buildsTheGoEncoding() external view {
        vm.assertEq(above(5).encode(), rawQuery(6, _join(threshold)));
        vm.assertEq(latest().encode(), rawQuery(4, _join(record)));
    }

    function testFuzz_readsBackWhatItBuilds(uint8 pick, uint64 time, int128 first, int128 second) external view {
        time >>= 1;
        (int256 a, int256 b) = (first % 1e36, second % 1e36);
        Query[10] memory queries = [
            latest().frozenAt(time),
            TrufQuery.lastRecordBefore(PROVIDER, STREAM, time),
            TrufQuery.firstRecord(PROVIDER, STREAM),
            TrufQuery.firstRecordAfter(PROVIDER, STREAM, time),
            TrufQuery.priceBelow(PROVIDER, STREAM, time, a),
            TrufQuery.valueInRange(PROVIDER, STREAM, time, a, b),
            TrufQuery.valueEquals(PROVIDER, STREAM, time, a, b),
            TrufQuery.valueEquals(PROVIDER, STREAM, time, a * 1e9 % 1e36, TrufQuery.NULL),
            TrufQuery.highValue(PROVIDER, STREAM, time / 2, time),
            TrufQuery.lowValue(PROVIDER, STREAM, time / 2, time)
        ];
        consumer.verify(attest(queries[pick % 10], 1, ""), queries[pick % 10], STRICT);
    }

    function test_refusesToBuildWhatTnCannotHold() external {
        Query[6] memory queries = [
            TrufQuery.priceAbove(PROVIDER, STREAM, 5, 1e36),
            TrufQuery.priceAbove(PROVIDER, STREAM, 5, -1e36),
            TrufQuery.priceAbove(PROVIDER, STREAM, 5, TrufQuery.NULL),
            TrufQuery.valueEquals(PROVIDER, STREAM, 5, TrufQuery.NULL, 0),
            above(2 ** 63),
            Query(PROVIDER, STREAM, 4, new int256[](3))
        ];
        for (uint256 i; i < queries.length; ++i) {
            vm.expectRevert(Errors.MalformedArgs.selector);
            consumer.encode(queries[i]);
        }
        vm.expectRevert(Errors.UnsupportedAction.selector);
        consumer.encode(Query(PROVIDER, STREAM, 3, new int256[](0)));
    }

    function test_acceptsWhatTheJsSdkWrites() external {
        threshold[0] = _text("0x2D83A97c587CC215994BEdFB6Bf25b7884bcFa00");
        threshold[2] = _arg("int8", hex"0001_0000", _item(abi.encodePacked(int64(5))));
        bytes[3] memory nulls = [_arg("null", 0, NULL_ITEM), _arg("int8", 0, NULL_ITEM), _arg("int8", 0, NO_ITEMS)];
        for (uint256 i; i < nulls.length; ++i) {
            threshold[4] = nulls[i];
            assertAccepted(attest(rawQuery(6, _join(threshold)), ""), above(5), STRICT);
        }
    }

    function test_comparesNumbersByValue() external {
        _assertReadAs("50000.00", 50_000e18);
        _assertReadAs("-001.50", -1.5e18);
        _assertReadAs("-0", 0);
        _assertReadAs("1.00000000000E-7", 1e11);
        _assertReadAs("1e-18", 1);
        _assertReadAs("999999999999999999.999999999999999999", 1e36 - 1);
    }

    function test_refusesOtherNumberForms() external {
        string[17] memory texts = [
            "", "-", "+1", ".5", "1.", "1.e-1", "1e5", "1e-", "1e-001", "1e-19", "1 ", "1/", "1:", "1.2.3", "NaN",
            "0.0000000000000000001", "0000000000000000001"
        ];
        for (uint256 i; i < texts.length; ++i) {
            _assertMalformed(3, _numeric(bytes(texts[i])));
        }
        _assertMalformed(3, _arg("numeric", hex"0024_0011", _item("50000")));
        _assertMalformed(3, _text("50000"));
    }

    function test_refusesMalformedValues() external {
        bytes memory time = threshold[2];
        _assertMalformed(2, patch(time, 0, hex"01"));
        _assertMalformed(2, patch(time, 16, hex"01"));
        _assertMalformed(2, patch(time, 21, hex"02"));
        _assertMalformed(2, patch(time, 23, hex"08"));
        _assertMalformed(2, patch(time, 26, hex"01"));
        _assertMalformed(2, patch(time, 27, hex"02"));
        _assertMalformed(2, patch(time, 12, "null"));
        _assertMalformed(2, cut(time, 20));
        _assertMalformed(2, _arg("int8", 0, hex"0100_00000000"));
        _assertMalformed(2, _arg("int8", 0, _item(abi.encodePacked(int64(5), hex"00"))));
        _assertMalformed(2, _arg("null", 0, NO_ITEMS));
        _assertMalformed(3, _arg("null", 0, NO_ITEMS));
        _assertMalformed(4, _arg("text", 0, NULL_ITEM));
        _assertMalformed(4, _arg("null", 0, hex"0100"));
        _assertMalformed(4, _arg("null", 0, hex"0100_01000000_01"));
        _assertMalformed(4, _arg("null", 0, bytes.concat(NO_ITEMS, hex"00")));
        _assertMalformed(4, _arg("null", 0, bytes.concat(NULL_ITEM, hex"00")));
    }

    function test_refusesAMalformedProviderOrStream() external {
        bytes memory provider = threshold[0];
        _assertMalformed(0, patch(provider, 29, "X"));
        bytes memory nextToDigits = hex"2f3a4047606712";
        for (uint256 i; i < nextToDigits.length; ++i) {
            _assertMalformed(0, patch(provider, 30, bytes.concat(nextToDigits[i])));
        }
        _assertMalformed(0, _text("0x2d83a97c587cc215994bedfb6bf25b7884bcfa000"));
        _assertMalformed(1, _text(bytes.concat(STREAM, "0")));
    }

    function test_refusesTheCache() external {
        bytes[2] memory bodies = [bytes(hex"01"), hex"0000"];
        for (uint256 i; i < bodies.length; ++i) {
            record[4] = _arg("bool", 0, _item(bodies[i]));
            _assertRefused(rawQuery(4, _join(record)), latest(), Refusal.MalformedArgs, Errors.MalformedArgs.selector);
        }
    }

    function test_refusesMisframedArgs() external {
        bytes memory args = _join(threshold);
        bytes[4] memory bad = [patch(args, 0, hex"04"), cut(args, args.length - 1), cut(args, 1), cut(args, 5)];
        for (uint256 i; i < bad.length; ++i) {
            _assertRefused(rawQuery(6, bad[i]), above(5), Refusal.MalformedArgs, Errors.MalformedArgs.selector);
        }
        bytes memory trailing = rawQuery(6, bytes.concat(args, hex"00"));
        _assertRefused(trailing, above(5), Refusal.TrailingArgs, Errors.TrailingArgs.selector);
        _assertRefused(rawQuery(3, args), above(5), Refusal.UnsupportedAction, Errors.UnsupportedAction.selector);
        _assertRefused(rawQuery(12, args), above(5), Refusal.UnsupportedAction, Errors.UnsupportedAction.selector);
    }

    function test_refusesAHeaderThatDisagreesWithTheArgs() external {
        bytes memory query = latest().encode();
        bytes[4] memory bad =
            [patch(query, 4, hex"00"), patch(query, 59, "0"), patch(query, 104, "3"), patch(query, 178, "1")];
        for (uint256 i; i < bad.length; ++i) {
            _assertRefused(bad[i], latest(), Refusal.HeaderMismatch, Errors.HeaderMismatch.selector);
        }
    }

    function test_refusesAnotherFrozenAt() external {
        bytes4 selector = Errors.UnexpectedFrozenAt.selector;
        _assertRefused(latest().frozenAt(12).encode(), latest(), Refusal.UnexpectedFrozenAt, selector);
        _assertRefused(latest().encode(), latest().frozenAt(12), Refusal.UnexpectedFrozenAt, selector);
    }

    function test_refusesAnExpectedQueryWithSurplusParams() external {
        Query memory expected = Query(PROVIDER, STREAM, 4, new int256[](3));
        (expected.params[0], expected.params[1]) = (TrufQuery.NULL, TrufQuery.NULL);
        _assertRefused(latest().encode(), expected, Refusal.QueryMismatch, Errors.QueryMismatch.selector);
    }

    function _assertReadAs(bytes memory text, int256 value) private {
        threshold[3] = _numeric(text);
        bytes memory query = rawQuery(6, _join(threshold));
        assertAccepted(attest(query, ""), TrufQuery.priceAbove(PROVIDER, STREAM, 5, value), STRICT);
        Query memory other = TrufQuery.priceAbove(PROVIDER, STREAM, 5, value - 1);
        _assertRefused(query, other, Refusal.QueryMismatch, Errors.QueryMismatch.selector);
    }

    function _assertMalformed(uint256 index, bytes memory arg) private {
        bytes[5] memory args = threshold;
        args[index] = arg;
        _assertRefused(rawQuery(6, _join(args)), above(5), Refusal.MalformedArgs, Errors.MalformedArgs.selector);
    }

    function _assertRefused(bytes memory query, Query memory expected, Refusal why, bytes4 selector) private {
        assertRefused(attest(query, ""), expected, STRICT, why, selector);
    }

    function _join(bytes[5] memory args) private pure returns (bytes memory joined) {
        joined = hex"05000000";
        for (uint256 i; i < args.length; ++i) {
            joined = bytes.concat(joined, _prefixed(args[i]));
        }
    }

    function _text(bytes memory text) private pure returns (bytes memory) {
        return _arg("text", 0, _item(text));
    }

    function _numeric(bytes memory text) private pure returns (bytes memory) {
        return _arg("numeric", NUMERIC_36_18, _item(text));
    }

    function _arg(bytes memory name, bytes4 metadata, bytes memory items) private pure returns (bytes memory) {
        bytes memory dataType = abi.encodePacked(uint16(0), uint32(name.length), name, false, metadata);
        return bytes.concat(hex"0000", _prefixed(dataType), items);
    }

    function _item(bytes memory content) private pure returns (bytes memory) {
        return bytes.concat(hex"0100", _prefixed(bytes.concat(hex"01", content)));
    }

    function _prefixed(bytes memory data) private pure returns (bytes memory) {
        return abi.encodePacked(uint8(data.length), uint24(0), data);
    }
}
