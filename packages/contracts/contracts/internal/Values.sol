// SPDX-License-Identifier: Apache-2.0
pragma solidity ^0.8.24;

/// @notice TN's encoding of one arg, written as the Go SDK does and read strictly.
/// @dev   arg  = u32le length | head | precision (2) | scale (2) | u16le item count | per item: u32le length, item
///        head = u16 0 | u32le type length | u16 0 | u32be name length | name | is-array (1)
///        item = 00 (null), or 01 and a body
library Values {
    bytes17 internal constant TEXT = hex"0000_0f000000_0000_00000004_74657874_00";
    bytes17 internal constant INT8 = hex"0000_0f000000_0000_00000004_696e7438_00";
    bytes17 internal constant BOOL = hex"0000_0f000000_0000_00000004_626f6f6c_00";
    bytes17 private constant NULL = hex"0000_0f000000_0000_00000004_6e756c6c_00";
    bytes20 internal constant NUMERIC = hex"0000_12000000_0000_00000007_6e756d65726963_00";
    /// @dev An `int8` arg, from its length up to its eight bytes of value.
    bytes32 internal constant INT8_PREFIX =
        hex"24000000_0000_0f000000_0000_00000004_696e7438_00_00000000_0100_09000000_01";
    /// @dev A whole null arg, its length included.
    bytes27 internal constant NULL_ARG = hex"17000000_0000_0f000000_0000_00000004_6e756c6c_00_00000000_0000";

    bytes4 private constant NO_METADATA = 0;
    bytes4 private constant PRECISION_36_SCALE_18 = hex"0024_0012";
    bytes2 private constant NO_ITEMS = 0;
    bytes2 private constant ONE_ITEM = hex"0100";
    bytes7 private constant ONE_NULL_ITEM = hex"0100_01000000_00";

    /// @dev For a type with a four-letter name.
    function encode(bytes17 head, bytes memory body) internal pure returns (bytes memory) {
        return _encode(abi.encodePacked(head, NO_METADATA), body);
    }

    function encodeNumeric(bytes memory body) internal pure returns (bytes memory) {
        return _encode(abi.encodePacked(NUMERIC, PRECISION_36_SCALE_18), body);
    }

    /// @dev Every length and count that this library writes is below 256.
    function littleEndian(uint256 number) internal pure returns (bytes4) {
        return bytes1(uint8(number));
    }

    /// @dev Reads a u32le, taking missing bytes as zeros.
    function readLength(bytes calldata data) internal pure returns (uint256) {
        uint256 swapped = uint32(bytes4(data));
        return (swapped >> 24) | ((swapped >> 8) & 0xff00) | ((swapped & 0xff00) << 8) | ((swapped & 0xff) << 24);
    }

    /// @dev Reads an arg, given without its length, that has the type of `head` or is null. Precision and scale
    /// count only on a number: the node ignores them elsewhere, and the JS SDK puts a digit count there.
    /// A malformed arg gives an empty body, which no type that we read allows.
    function read(bytes calldata arg, bytes20 head) internal pure returns (bool isNull, bytes calldata body) {
        body = arg[:0];
        bool isTyped = head == NUMERIC ? bytes20(arg) == head : bytes17(arg) == head;
        if (!isTyped && bytes17(arg) != NULL) return (false, body);

        uint256 itemsAt = isTyped && head == NUMERIC ? 24 : 21;
        if (arg.length < itemsAt) return (false, body);
        bytes calldata items = arg[itemsAt:];
        if (items.length == 2 && bytes2(items) == NO_ITEMS) return (true, body);
        if (items.length == 7 && bytes7(items) == ONE_NULL_ITEM) return (true, body);

        if (!isTyped || items.length < 7 || bytes2(items) != ONE_ITEM) return (false, body);
        if (readLength(items[2:]) != items.length - 6 || items[6] != 0x01) return (false, body);
        if (head == NUMERIC && bytes4(arg[20:]) != PRECISION_36_SCALE_18) return (false, body);
        return (false, items[7:]);
    }

    function _encode(bytes memory typeBytes, bytes memory body) private pure returns (bytes memory) {
        bytes memory items = abi.encodePacked(ONE_ITEM, littleEndian(1 + body.length), uint8(1), body);
        return abi.encodePacked(littleEndian(typeBytes.length + items.length), typeBytes, items);
    }
}
