// SPDX-License-Identifier: Apache-2.0
pragma solidity ^0.8.24;

import {IDataStreams} from "../interfaces/IDataStreams.sol";
import {LocalStreamsBehavior} from "./LocalStreamsBehavior.sol";

/// @notice The stream events of `LocalDataStreams`.
abstract contract LocalEventRegistry is LocalStreamsBehavior {
    /// @inheritdoc IDataStreams
    uint256 public constant MAX_NUM_EVM_INDEXED_PARAMS = 3;

    /// @inheritdoc IDataStreams
    mapping(bytes32 topic => string id) public eventIdFromTopic;
    /// @inheritdoc IDataStreams
    mapping(bytes32 topic => address registrant) public topicRegistrationOrigin;
    /// @inheritdoc IDataStreams
    mapping(bytes32 topic => uint256 count) public totalTopicIndexedParams;
    /// @inheritdoc IDataStreams
    mapping(bytes32 topic => bool isOpen) public isEventEmissionOpen;
    /// @inheritdoc IDataStreams
    mapping(bytes32 topic => mapping(address caller => bool isEmitter)) public isCallerAuthorisedEmitter;

    mapping(string id => EventSchema schema) private _eventSchemas;
    string[] private _eventIds;

    /// @inheritdoc IDataStreams
    function registerEventSchemas(EventRegistration[] calldata registrations) external {
        _checkBatch(registrations.length);
        for (uint256 i; i < registrations.length; ++i) {
            _registerEvent(registrations[i].id, registrations[i].schema);
        }
    }

    /// @inheritdoc IDataStreams
    function manageEventEmitter(string calldata id, address emitter, bool isEmitter) external {
        bytes32 topic = _topicOfOwnEvent(id);
        if (emitter == address(0)) revert ZeroValue();
        isCallerAuthorisedEmitter[topic][emitter] = isEmitter;
        emit EmitterUpdated(topic, emitter, isEmitter);
    }

    /// @inheritdoc IDataStreams
    function setIsEventEmissionOpen(string calldata id, bool isOpen) external {
        bytes32 topic = _topicOfOwnEvent(id);
        isEventEmissionOpen[topic] = isOpen;
        emit IsEventEmissionOpen(topic, isOpen);
    }

    /// @inheritdoc IDataStreams
    function getEventSchemasById(string[] calldata ids) external view returns (EventSchema[] memory schemas) {
        schemas = new EventSchema[](ids.length);
        for (uint256 i; i < ids.length; ++i) {
            schemas[i] = _registeredEvent(ids[i]);
        }
    }

    /// @inheritdoc IDataStreams
    function getAllRegisteredEventIds() external view returns (string[] memory) {
        return _eventIds;
    }

    /// @inheritdoc IDataStreams
    function getEventIdAtIndex(uint256 idx) external view returns (string memory) {
        if (idx >= _eventIds.length) revert InvalidIndex();
        return _eventIds[idx];
    }

    /// @inheritdoc IDataStreams
    function getTotalNumberOfRegisteredEventSchemas() external view returns (uint256) {
        return _eventIds.length;
    }

    /// @inheritdoc IDataStreams
    function emitEvents(EventStream[] calldata events) public returns (bool) {
        _checkBatch(events.length);
        for (uint256 i; i < events.length; ++i) {
            bytes32 topic = _registeredEvent(events[i].id).eventTopic;
            bytes32[] calldata arguments = events[i].argumentTopics;
            if (!isCallerAuthorisedEmitter[topic][msg.sender] && !isEventEmissionOpen[topic]) revert Unauthorized();
            if (arguments.length > MAX_NUM_EVM_INDEXED_PARAMS) revert TooManyTopics();
            if (arguments.length != totalTopicIndexedParams[topic]) revert IncorrectNumberOfTopics();
            _log(topic, arguments, events[i].data);
        }
        return true;
    }

    function _registerEvent(string calldata id, EventSchema calldata schema) private {
        bytes32 topic = schema.eventTopic;
        EventSchema storage stored = _eventSchemas[id];
        if (bytes(id).length == 0) revert InvalidDataLength();
        if (topic == 0) revert InvalidTopic();
        if (stored.eventTopic != 0) revert EventSchemaAlreadyRegistered();
        if (topicRegistrationOrigin[topic] != address(0)) revert EventTopicAlreadyRegistered();

        uint256 indexedCount;
        for (uint256 i; i < schema.params.length; ++i) {
            stored.params.push(schema.params[i]);
            if (schema.params[i].isIndexed) ++indexedCount;
        }
        if (indexedCount > MAX_NUM_EVM_INDEXED_PARAMS) revert TooManyIndexedParams();

        stored.eventTopic = topic;
        _eventIds.push(id);
        eventIdFromTopic[topic] = id;
        topicRegistrationOrigin[topic] = msg.sender;
        totalTopicIndexedParams[topic] = indexedCount;
        isCallerAuthorisedEmitter[topic][msg.sender] = true;

        emit EventSchemaRegistered(topic, id);
    }

    /// @dev Solidity cannot emit an event that is declared only at run time.
    function _log(bytes32 topic, bytes32[] calldata arguments, bytes memory data) private {
        // solhint-disable-next-line no-inline-assembly
        assembly ("memory-safe") {
            let start := add(data, 0x20)
            let size := mload(data)
            let first := calldataload(arguments.offset)
            let second := calldataload(add(arguments.offset, 0x20))
            switch arguments.length
            case 0 { log1(start, size, topic) }
            case 1 { log2(start, size, topic, first) }
            case 2 { log3(start, size, topic, first, second) }
            default { log4(start, size, topic, first, second, calldataload(add(arguments.offset, 0x40))) }
        }
    }

    function _topicOfOwnEvent(string calldata id) private view returns (bytes32 topic) {
        topic = _registeredEvent(id).eventTopic;
        if (topicRegistrationOrigin[topic] != msg.sender) revert Unauthorized();
    }

    function _registeredEvent(string calldata id) private view returns (EventSchema storage schema) {
        schema = _eventSchemas[id];
        if (schema.eventTopic == 0) revert EventSchemaNotRegistered();
    }
}
