// SPDX-License-Identifier: Apache-2.0
pragma solidity ^0.8.24;

/// @notice Addresses and 18-decimal numbers as the text that args carry.
/// @dev OpenZeppelin's `Strings` needs MCOPY, which Somnia is not known to run.
library Text {
    bytes16 private constant HEX_DIGITS = "0123456789abcdef";
    uint256 private constant MAX_DIGITS = 18;

    /// @dev `0x` and 40 lower-case digits.
    function formatAddress(address account) internal pure returns (bytes memory text) {
        text = new bytes(42);
        (text[0], text[1]) = ("0", "x");
        uint256 rest = uint160(account);
        for (uint256 i = 41; i > 1; --i) {
            text[i] = HEX_DIGITS[rest & 15];
            rest >>= 4;
        }
    }

    /// @dev Reads `0x` and 40 digits in any case.
    function parseAddress(bytes calldata text) internal pure returns (bool ok, address) {
        if (text.length != 42 || bytes2(text) != "0x") return (false, address(0));
        uint256 number;
        for (uint256 i = 2; i < 42; ++i) {
            bytes1 char = text[i];
            bytes1 lowerCase = char | 0x20;
            if (char >= "0" && char <= "9") number = (number << 4) | uint8(char & 0x0f);
            else if (lowerCase >= "a" && lowerCase <= "f") number = (number << 4) | (uint8(char & 0x0f) + 9);
            else return (false, address(0));
        }
        return (true, address(uint160(number)));
    }

    /// @dev The shortest plain text of a value scaled by 1e18: "50000", "-1.5", "0".
    function formatDecimal(int256 value) internal pure returns (bytes memory text) {
        uint256 magnitude = uint256(value < 0 ? -value : value);
        uint256 fraction = magnitude % 1e18;
        text = _formatDigits(magnitude / 1e18, 1);
        if (value < 0) text = abi.encodePacked("-", text);
        if (fraction == 0) return text;

        uint256 width = MAX_DIGITS;
        for (; fraction % 10 == 0; fraction /= 10) --width;
        return abi.encodePacked(text, ".", _formatDigits(fraction, width));
    }

    /// @dev Reads `-?digits[.digits][e-digits]` and scales it by 1e18. Go prints values below 1e-6 with an exponent.
    /// More than 18 decimals are refused: the node would round them, and so answer for another number.
    function parseDecimal(bytes calldata text) internal pure returns (bool ok, int256) {
        bool isNegative = bytes1(text) == "-";
        (uint256 magnitude, uint256 width, bytes calldata rest) = _parseDigits(isNegative ? text[1:] : text);
        if (width == 0) return (false, 0);

        uint256 number;
        uint256 decimals;
        if (bytes1(rest) == ".") {
            (number, decimals, rest) = _parseDigits(rest[1:]);
            if (decimals == 0) return (false, 0);
            magnitude = magnitude * 10 ** decimals + number;
        }
        if (bytes2(rest) == "e-" || bytes2(rest) == "E-") {
            (number, width, rest) = _parseDigits(rest[2:]);
            if (width == 0 || width > 2) return (false, 0);
            decimals += number;
        }
        if (rest.length != 0 || decimals > MAX_DIGITS) return (false, 0);

        magnitude *= 10 ** (MAX_DIGITS - decimals);
        return (true, isNegative ? -int256(magnitude) : int256(magnitude));
    }

    function _formatDigits(uint256 number, uint256 minWidth) private pure returns (bytes memory text) {
        uint256 width = minWidth;
        for (uint256 rest = number / 10 ** minWidth; rest != 0; rest /= 10) ++width;
        text = new bytes(width);
        for (; width != 0; number /= 10) text[--width] = HEX_DIGITS[number % 10];
    }

    /// @dev Stops at the first other character, or after 18 digits.
    function _parseDigits(bytes calldata text)
        private
        pure
        returns (uint256 number, uint256 width, bytes calldata rest)
    {
        for (; width < text.length && width < MAX_DIGITS; ++width) {
            bytes1 char = text[width];
            if (char < "0" || char > "9") break;
            number = number * 10 + uint8(char & 0x0f);
        }
        rest = text[width:];
    }
}
