// SPDX-License-Identifier: Apache-2.0
pragma solidity ^0.8.24;

import {IDataStreams} from "../interfaces/IDataStreams.sol";
import {LocalEventRegistry} from "./LocalEventRegistry.sol";
import {LocalSchemaRegistry} from "./LocalSchemaRegistry.sol";

/// @title A stand-in for Somnia's Data Streams contract
/// @notice Written from the real contract's ABI and documentation; its source is not public.
/// @dev It has no constructor, so that its code can be placed at the real address.
contract LocalDataStreams is LocalSchemaRegistry, LocalEventRegistry {
    struct Stream {
        bytes32[] keys;
        mapping(bytes32 key => uint256) indexPlusOne;
        mapping(bytes32 key => bytes) data;
    }

    mapping(bytes32 schemaId => mapping(address publisher => Stream)) private _streams;

    /// @inheritdoc IDataStreams
    function publishDataAndEmitEvents(DataStream[] calldata dataStreams, EventStream[] calldata events) external {
        esstores(dataStreams);
        emitEvents(events);
    }

    /// @inheritdoc IDataStreams
    function totalPublisherDataForSchema(bytes32 schemaId, address publisher) external view returns (uint256) {
        return _streams[schemaId][publisher].keys.length;
    }

    /// @inheritdoc IDataStreams
    function publisherDataExists(bytes32 schemaId, address publisher, bytes32 key) external view returns (bool) {
        return _streams[schemaId][publisher].indexPlusOne[key] != 0;
    }

    /// @inheritdoc IDataStreams
    function publisherDataIndex(bytes32 schemaId, address publisher, bytes32 key) external view returns (uint256) {
        return _streams[schemaId][publisher].indexPlusOne[key];
    }

    /// @inheritdoc IDataStreams
    function getPublisherDataForSchemaAtIndex(bytes32 schemaId, address publisher, uint256 idx)
        external
        view
        returns (bytes memory)
    {
        Stream storage stream = _streams[schemaId][publisher];
        if (idx >= stream.keys.length) revert InvalidIndex();
        return stream.data[stream.keys[idx]];
    }

    /// @inheritdoc IDataStreams
    function getPublisherDataForSchemaInRange(bytes32 schemaId, address publisher, uint256 start, uint256 end)
        external
        view
        returns (bytes[] memory)
    {
        Stream storage stream = _streams[schemaId][publisher];
        if (start >= end || end > stream.keys.length) {
            if (!_clampsRanges) revert InvalidRange();
            if (end > stream.keys.length) end = stream.keys.length;
            if (start > end) start = end;
        }
        return _slice(stream, start, end);
    }

    /// @inheritdoc IDataStreams
    function getAllPublisherDataForSchema(bytes32 schemaId, address publisher) external view returns (bytes[] memory) {
        Stream storage stream = _nonEmptyStream(schemaId, publisher);
        return _slice(stream, 0, stream.keys.length);
    }

    /// @inheritdoc IDataStreams
    function getLastPublishedDataForSchema(bytes32 schemaId, address publisher) external view returns (bytes memory) {
        Stream storage stream = _nonEmptyStream(schemaId, publisher);
        return stream.data[stream.keys[stream.keys.length - 1]];
    }

    /// @inheritdoc IDataStreams
    function getLastNPublishedDataForSchema(bytes32 schemaId, address publisher, uint256 n)
        external
        view
        returns (bytes[] memory rows)
    {
        Stream storage stream = _nonEmptyStream(schemaId, publisher);
        uint256 count = stream.keys.length;
        if ((n == 0 || n > count) && !_clampsRanges) revert InvalidSize();
        if (n > count) n = count;
        rows = new bytes[](n);
        for (uint256 i; i < n; ++i) {
            rows[i] = stream.data[stream.keys[_listsNewestFirst ? count - 1 - i : count - n + i]];
        }
    }

    /// @inheritdoc IDataStreams
    function esstores(DataStream[] calldata dataStreams) public {
        _checkBatch(dataStreams.length);
        for (uint256 i; i < dataStreams.length; ++i) {
            _store(dataStreams[i]);
        }
    }

    function _store(DataStream calldata record) private {
        if (_refusesUnregisteredSchema && !isSchemaRegistered(record.schemaId)) revert SchemaNotRegistered();

        Stream storage stream = _streams[record.schemaId][msg.sender];
        bool isNew = stream.indexPlusOne[record.id] == 0;
        if (isNew) {
            stream.keys.push(record.id);
            stream.indexPlusOne[record.id] = stream.keys.length;
        } else if (_movesOverwriteToEnd) {
            _moveToEnd(stream, record.id);
        }
        stream.data[record.id] = record.data;

        if (isNew || !_overwritesSilently) emit ESStoreEvent(record.schemaId, record.id, msg.sender);
    }

    function _moveToEnd(Stream storage stream, bytes32 key) private {
        uint256 count = stream.keys.length;
        for (uint256 i = stream.indexPlusOne[key]; i < count; ++i) {
            stream.keys[i - 1] = stream.keys[i];
            stream.indexPlusOne[stream.keys[i]] = i;
        }
        stream.keys[count - 1] = key;
        stream.indexPlusOne[key] = count;
    }

    function _slice(Stream storage stream, uint256 start, uint256 end) private view returns (bytes[] memory rows) {
        rows = new bytes[](end - start);
        for (uint256 i; i < rows.length; ++i) {
            rows[i] = stream.data[stream.keys[start + i]];
        }
    }

    function _nonEmptyStream(bytes32 schemaId, address publisher) private view returns (Stream storage stream) {
        stream = _streams[schemaId][publisher];
        if (stream.keys.length == 0) revert NoData();
    }
}
