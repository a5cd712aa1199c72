// SPDX-License-Identifier: Apache-2.0
pragma solidity ^0.8.24;

import {IDataStreams} from "../interfaces/IDataStreams.sol";

/// @notice The switches of `LocalDataStreams`, one for each thing that is unverified about the real contract.
/// @dev They fill storage slot 0 from its lowest byte up, and zero is each one's default. The devnet writes that
/// slot directly, so that the ABI has nothing which the real one lacks.
abstract contract LocalStreamsBehavior is IDataStreams {
    bool internal _refusesUnregisteredSchema;
    bool internal _movesOverwriteToEnd;
    bool internal _overwritesSilently;
    bool internal _clampsRanges;
    bool internal _listsNewestFirst;
    uint32 internal _maxBatchLength;

    function _checkBatch(uint256 length) internal view {
        if (length == 0) revert NoCalldata();
        if (_maxBatchLength != 0 && length > _maxBatchLength) revert MaxArrayLengthExceeded();
    }
}
