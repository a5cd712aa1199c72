// SPDX-License-Identifier: Apache-2.0
pragma solidity ^0.8.24;

/// @title Somnia Data Streams
/// @notice The contract's interface, less its ownership and upgrade functions.
/// @dev A record's key is (schema id, caller, data id), and a second write to a key overwrites it.
/// Schema texts and names, and event ids and topics, are global: whoever registers one first keeps it.
interface IDataStreams {
    struct DataStream {
        bytes32 id;
        bytes32 schemaId;
        bytes data;
    }

    struct EventStream {
        string id;
        bytes32[] argumentTopics;
        bytes data;
    }

    struct SchemaRegistration {
        string schemaName;
        string schema;
        bytes32 parentSchemaId;
    }

    struct EventParameter {
        string name;
        string paramType;
        bool isIndexed;
    }

    struct EventSchema {
        EventParameter[] params;
        bytes32 eventTopic;
    }

    struct EventRegistration {
        string id;
        EventSchema schema;
    }

    /// @notice Emitted when a record is written.
    event ESStoreEvent(bytes32 indexed schemaId, bytes32 indexed dataId, address indexed publisher);
    /// @notice Emitted when a data schema is registered.
    event DataSchemaRegistered(bytes32 indexed schemaId, address indexed publisher);
    /// @notice Emitted when an event is registered.
    event EventSchemaRegistered(bytes32 indexed eventTopic, string id);
    /// @notice Emitted when an address gains or loses the right to emit an event.
    event EmitterUpdated(bytes32 indexed eventTopic, address indexed emitter, bool isEmitter);
    /// @notice Emitted when an event is opened to everybody, or closed again.
    event IsEventEmissionOpen(bytes32 indexed eventTopic, bool isOpen);

    // Data schemas
    error SchemaAlreadyRegistered();
    error NameAlreadyUsed();
    error ParentSchemaNotRegistered();
    error InvalidSelfReference();
    error SchemaNotRegistered();
    // Reads
    error NoData();
    error InvalidIndex();
    error InvalidRange();
    error InvalidSize();
    // Events
    error EventSchemaAlreadyRegistered();
    error EventTopicAlreadyRegistered();
    error EventSchemaNotRegistered();
    error Unauthorized();
    error IncorrectNumberOfTopics();
    error TooManyIndexedParams();
    error TooManyTopics();
    error InvalidTopic();
    // Input
    error NoCalldata();
    error InvalidDataLength();
    error ZeroValue();
    error MaxArrayLengthExceeded();

    /* RECORDS */

    /// @notice Writes records with the caller as their publisher.
    function esstores(DataStream[] calldata dataStreams) external;

    /// @notice Writes records, then emits events.
    function publishDataAndEmitEvents(DataStream[] calldata dataStreams, EventStream[] calldata events) external;

    /// @notice Returns how many records a publisher has under a schema.
    function totalPublisherDataForSchema(bytes32 schemaId, address publisher) external view returns (uint256);

    /// @notice Returns whether a key has a record.
    function publisherDataExists(bytes32 schemaId, address publisher, bytes32 key) external view returns (bool);

    /// @notice Returns a record's index plus one, or zero if the key has none.
    function publisherDataIndex(bytes32 schemaId, address publisher, bytes32 key)
        external
        view
        returns (uint256 indexPlusOne);

    /// @notice Returns the record at an index, counted from zero.
    function getPublisherDataForSchemaAtIndex(bytes32 schemaId, address publisher, uint256 idx)
        external
        view
        returns (bytes memory);

    /// @notice Returns the records from `start` up to, but not including, `end`.
    function getPublisherDataForSchemaInRange(bytes32 schemaId, address publisher, uint256 start, uint256 end)
        external
        view
        returns (bytes[] memory);

    /// @notice Returns every record, or reverts with `NoData`.
    function getAllPublisherDataForSchema(bytes32 schemaId, address publisher) external view returns (bytes[] memory);

    /// @notice Returns the record with the highest index.
    function getLastPublishedDataForSchema(bytes32 schemaId, address publisher) external view returns (bytes memory);

    /// @notice Returns the `n` records with the highest indices.
    function getLastNPublishedDataForSchema(bytes32 schemaId, address publisher, uint256 n)
        external
        view
        returns (bytes[] memory);

    /* DATA SCHEMAS */

    /// @notice Registers schemas, each with a name and an optional parent.
    function registerSchemas(SchemaRegistration[] calldata schemaRegistrations) external;

    /// @notice Returns the id of a schema's text, in which whitespace counts.
    function computeSchemaId(string calldata schemaSpec) external pure returns (bytes32);

    /// @notice Returns whether a schema is registered.
    function isSchemaRegistered(bytes32 schemaId) external view returns (bool isRegistered);

    /// @notice Returns a schema's parent, or zero.
    function parentSchemaId(bytes32 schemaId) external view returns (bytes32 parent);

    /// @notice Returns a schema's text, which is empty if it is not registered.
    function schemaReverseLookup(bytes32 schemaId) external view returns (string memory schema);

    /// @notice Returns a schema's name.
    function schemaIdToName(bytes32 schemaId) external view returns (string memory name);

    /// @notice Returns the schema that has a name, or zero.
    function nameToSchemaId(string calldata name) external view returns (bytes32 schemaId);

    /// @notice Returns how many schemas are registered.
    function totalSchemasRegistered() external view returns (uint256);

    /// @notice Returns a schema by its place in the order of registration.
    function getSchema(uint256 idx)
        external
        view
        returns (bytes32 schemaId, bytes32 parentSchemaId_, string memory schema);

    /// @notice Returns the text of every schema.
    function getAllSchemas() external view returns (string[] memory);

    /* EVENTS */

    /// @notice Registers events, which the caller may then emit and manage.
    function registerEventSchemas(EventRegistration[] calldata registrations) external;

    /// @notice Emits registered events as logs of this contract.
    function emitEvents(EventStream[] calldata events) external returns (bool success);

    /// @notice Gives or takes an address's right to emit an event.
    function manageEventEmitter(string calldata id, address emitter, bool isEmitter) external;

    /// @notice Lets everybody emit an event, or only its emitters.
    function setIsEventEmissionOpen(string calldata id, bool isOpen) external;

    /// @notice Returns events by id.
    function getEventSchemasById(string[] calldata ids) external view returns (EventSchema[] memory schemas);

    /// @notice Returns the id of every event.
    function getAllRegisteredEventIds() external view returns (string[] memory);

    /// @notice Returns an event's id by its place in the order of registration.
    function getEventIdAtIndex(uint256 idx) external view returns (string memory);

    /// @notice Returns how many events are registered.
    function getTotalNumberOfRegisteredEventSchemas() external view returns (uint256);

    /// @notice Returns the id of the event that has a topic.
    function eventIdFromTopic(bytes32 topic) external view returns (string memory);

    /// @notice Returns who registered a topic, or zero.
    function topicRegistrationOrigin(bytes32 topic) external view returns (address);

    /// @notice Returns how many of an event's parameters are indexed.
    function totalTopicIndexedParams(bytes32 topic) external view returns (uint256);

    /// @notice Returns whether everybody may emit an event.
    function isEventEmissionOpen(bytes32 topic) external view returns (bool);

    /// @notice Returns whether an address is one of an event's emitters.
    function isCallerAuthorisedEmitter(bytes32 topic, address caller) external view returns (bool);

    /// @notice Returns how many of an event's parameters may be indexed.
    // solhint-disable-next-line func-name-mixedcase
    function MAX_NUM_EVM_INDEXED_PARAMS() external view returns (uint256);
}
