// SPDX-License-Identifier: Apache-2.0
pragma solidity ^0.8.24;

import {PackedRound} from "./PackedRound.sol";
import {TrufFeedsBase} from "./TrufFeedsBase.sol";
import {TrufSigners} from "./TrufSigners.sol";
import {IDataStreams} from "./interfaces/IDataStreams.sol";

/// @title Verified TRUF.NETWORK history on Somnia Data Streams
/// @notice Anyone submits an attestation to `update`. If `TrufFeeds` would accept it, this contract appends a record
/// under its own address and emits a stream event. Nothing here overwrites a record or lets another address emit.
/// @dev Each feed has its own schema, `uint64 timestamp, int256 value_<tag>`, so its records form one list in which
/// round `r` has index `r - 1` and data id `r`. Times are in seconds, and values are scaled by 1e18.
///
/// Schemas, names, event ids and topics are global, and whoever registers a schema chooses how others decode it.
/// So each of ours carries a tag that was free when we took it. Read them from `schemaIdOf` and `eventId`, never by
/// searching for a name, which anyone can imitate.
///
/// Assumes that Data Streams keeps what it is given and does not call back. Its owner can upgrade it.
contract VerifiedPublisher is TrufFeedsBase {
    /// @notice The Data Streams contract that holds the records.
    IDataStreams public immutable streams;

    /// @notice The first topic of the stream event, whose parameters are those of `FeedUpdated`.
    bytes32 public immutable eventTopic;

    /// @notice Returns the schema of a feed's records, or zero if the feed is not registered.
    mapping(bytes32 feedId => bytes32 schemaId) public schemaIdOf;

    bytes16 private immutable _eventTag;

    /// @notice Emitted when a feed is given its schema.
    event FeedSchemaRegistered(bytes32 indexed feedId, bytes32 indexed schemaId);

    /// @notice Thrown when there is no contract at the address given for Data Streams.
    error DataStreamsNotFound(address streams);

    /// @param signers The TN keys to trust at every height.
    constructor(address initialOwner, address[] memory signers, IDataStreams dataStreams)
        TrufSigners(initialOwner, signers)
    {
        if (address(dataStreams).code.length == 0) revert DataStreamsNotFound(address(dataStreams));
        streams = dataStreams;
        (_eventTag, eventTopic) = _registerEvent(dataStreams);
    }

    /// @notice Registers a query as a feed, with a schema of its own.
    /// @param query The bytes of the query, as `TrufFeeds.registerFeed` takes them.
    function registerFeed(bytes calldata query) external onlyOwner returns (bytes32 feedId) {
        feedId = _registerFeed(query, true);

        IDataStreams.SchemaRegistration[] memory registrations = new IDataStreams.SchemaRegistration[](1);
        bytes32 schemaId;
        (schemaId, registrations[0]) = _findFreeSchema(feedId);
        schemaIdOf[feedId] = schemaId;
        emit FeedSchemaRegistered(feedId, schemaId);

        streams.registerSchemas(registrations);
    }

    /// @notice Returns the id of the stream event that announces each record.
    function eventId() public view returns (string memory) {
        return _eventName(_eventTag);
    }

    /* PUBLISHING */

    /// @dev A feed is registered once and its round ids only rise, so no key is ever written twice.
    function _recordRound(bytes32 feedId, PackedRound round) internal override {
        bytes32 roundId = bytes32(uint256(round.roundId()));

        IDataStreams.DataStream[] memory records = new IDataStreams.DataStream[](1);
        records[0] = IDataStreams.DataStream(roundId, schemaIdOf[feedId], abi.encode(round.time(), round.value()));

        bytes32[] memory topics = new bytes32[](2);
        (topics[0], topics[1]) = (feedId, roundId);
        IDataStreams.EventStream[] memory events = new IDataStreams.EventStream[](1);
        events[0] =
            IDataStreams.EventStream(eventId(), topics, abi.encode(round.time(), round.height(), round.value()));

        streams.publishDataAndEmitEvents(records, events);
    }

    /* FINDING FREE NAMES */

    function _findFreeSchema(bytes32 feedId)
        private
        view
        returns (bytes32 schemaId, IDataStreams.SchemaRegistration memory registration)
    {
        uint256 attempt;
        do {
            bytes16 tag = _tag(feedId, attempt++);
            registration.schemaName = string(abi.encodePacked("attestream_", tag));
            registration.schema = string(abi.encodePacked("uint64 timestamp, int256 value_", tag));
            schemaId = streams.computeSchemaId(registration.schema);
        } while (streams.isSchemaRegistered(schemaId) || streams.nameToSchemaId(registration.schemaName) != 0);
    }

    function _registerEvent(IDataStreams dataStreams) private returns (bytes16 tag, bytes32 topic) {
        IDataStreams.EventParameter[] memory params = new IDataStreams.EventParameter[](5);
        params[0] = IDataStreams.EventParameter("feedId", "bytes32", true);
        params[1] = IDataStreams.EventParameter("roundId", "uint32", true);
        params[2] = IDataStreams.EventParameter("time", "uint64", false);
        params[3] = IDataStreams.EventParameter("height", "uint64", false);
        params[4] = IDataStreams.EventParameter("value", "int256", false);

        IDataStreams.EventRegistration[] memory registrations = new IDataStreams.EventRegistration[](1);
        for (uint256 attempt;; ++attempt) {
            tag = _tag(0, attempt);
            topic = keccak256(abi.encodePacked(_eventName(tag), "(bytes32,uint32,uint64,uint64,int256)"));
            registrations[0] = IDataStreams.EventRegistration(_eventName(tag), IDataStreams.EventSchema(params, topic));
            // No view is known to tell whether an id is free, so the attempt is the test.
            try dataStreams.registerEventSchemas(registrations) {
                return (tag, topic);
            } catch (bytes memory reason) {
                _revertUnlessTaken(reason);
            }
        }
    }

    /// @dev Sixteen hex digits. They change with each block, so a squatter must pay anew for every one tried.
    function _tag(bytes32 feedId, uint256 attempt) private view returns (bytes16 tag) {
        bytes32 seed = keccak256(abi.encode(address(this), feedId, blockhash(block.number - 1), attempt));
        bytes16 digits = "0123456789abcdef";
        for (uint256 i; i < 16; ++i) {
            tag |= bytes16(digits[uint8(seed[i]) % 16]) >> (8 * i);
        }
    }

    function _eventName(bytes16 tag) private pure returns (string memory) {
        return string(abi.encodePacked("VerifiedRound_", tag));
    }

    function _revertUnlessTaken(bytes memory reason) private pure {
        if (bytes4(reason) == IDataStreams.EventSchemaAlreadyRegistered.selector) return;
        if (bytes4(reason) == IDataStreams.EventTopicAlreadyRegistered.selector) return;
        // solhint-disable-next-line no-inline-assembly
        assembly ("memory-safe") {
            revert(add(reason, 0x20), mload(reason))
        }
    }
}
