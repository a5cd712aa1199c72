// SPDX-License-Identifier: Apache-2.0
pragma solidity ^0.8.24;

import {TrufQuery} from "../contracts/TrufQuery.sol";
import {VerifiedPublisher} from "../contracts/VerifiedPublisher.sol";
import {IDataStreams} from "../contracts/interfaces/IDataStreams.sol";
import {Round} from "../contracts/interfaces/ITrufFeeds.sol";
import {LocalDataStreams} from "../contracts/testing/LocalDataStreams.sol";
import {FeedsTest} from "./support/FeedsTest.sol";
import {IVm, vm} from "./support/Test.sol";

/// @dev `feeds`, a `TrufFeeds` with the same feed and signer, is the publisher's twin.
contract VerifiedPublisherTest is FeedsTest {
    IDataStreams private _streams = new LocalDataStreams();
    VerifiedPublisher private _publisher = _deploy();
    bytes32 private _schemaId = _publisher.schemaIdOf(_publisher.registerFeed(latest().encode()));

    function test_anyoneAppendsARecordUnderTheContractsAddress() external {
        bytes memory payload = record(100, 7, -5);
        vm.expectEmit(address(_streams));
        emit IDataStreams.ESStoreEvent(_schemaId, bytes32(uint256(1)), address(_publisher));
        vm.prank(STRANGER);
        _publisher.update(payload);

        vm.assertEq(_row(0), abi.encode(100, -5));
        vm.assertEq(_streams.totalPublisherDataForSchema(_schemaId, STRANGER), 0);
    }

    function test_announcesARoundWithTheEventThatItRegistered() external {
        string[] memory ids = new string[](1);
        ids[0] = _publisher.eventId();
        IDataStreams.EventSchema memory schema = _streams.getEventSchemasById(ids)[0];
        bytes memory declared;
        for (uint256 i; i < schema.params.length; ++i) {
            IDataStreams.EventParameter memory param = schema.params[i];
            string memory separator = param.isIndexed ? " indexed " : " ";
            declared = abi.encodePacked(declared, param.paramType, separator, param.name, ",");
        }
        vm.assertEq(declared, "bytes32 indexed feedId,uint32 indexed roundId,uint64 time,uint64 height,int256 value,");
        bytes32 topic = keccak256(abi.encodePacked(ids[0], "(bytes32,uint32,uint64,uint64,int256)"));
        vm.assertEq(abi.encode(schema.eventTopic, _publisher.eventTopic()), abi.encode(topic, topic));

        vm.recordLogs();
        _publisher.update(record(100, 7, -5));
        IVm.Log memory log = vm.getRecordedLogs()[2];
        vm.assertEq(log.emitter, address(_streams));
        vm.assertEq(abi.encodePacked(log.topics, log.data), abi.encode(topic, feedId, 1, 100, 7, -5));
    }

    function test_announcesAFeedsSchema() external {
        bytes memory query = above(5).encode();
        (bytes32 schemaId,,) = _plan(query);
        vm.expectEmit(address(_publisher));
        emit VerifiedPublisher.FeedSchemaRegistered(keccak256(query), schemaId);
        _publisher.registerFeed(query);
    }

    function test_aBatchAppendsOnlyItsNewRounds() external {
        bytes[] memory payloads = new bytes[](3);
        (payloads[0], payloads[1], payloads[2]) = (record(2, 1, 20), record(1, 2, 10), record(3, 3, 30));
        vm.assertEq(_publisher.updateBatch(payloads), 2);
        vm.assertEq(_count(), 2);
        vm.assertEq(bytes.concat(_row(0), _row(1)), abi.encode(2, 20, 3, 30));
    }

    function test_eachFeedHasAListOfItsOwn() external {
        bytes memory query = TrufQuery.lastRecord(PROVIDER, OTHER_STREAM).encode();
        bytes32 otherSchemaId = _publisher.schemaIdOf(_publisher.registerFeed(query));
        _publisher.update(attest(query, point(1, 1)));
        _publisher.update(record(2, 1, 2));

        vm.assertEq(_streams.getLastPublishedDataForSchema(otherSchemaId, address(_publisher)), abi.encode(1, 1));
        vm.assertEq(_row(0), abi.encode(2, 2));
        vm.assertEq(_count(), 1);
    }

    /// @dev Small ranges make replays, corrections and outdated updates common.
    function testFuzz_acceptsWhatTrufFeedsDoesAndKeepsEveryRound(uint8[4][12] calldata steps) external {
        for (uint256 i; i < steps.length; ++i) {
            bytes memory result = point(steps[i][0] % 4 + i / 2, int8(steps[i][1] % 3) - 1);
            uint256 key = steps[i][3] % 8 == 0 ? 2 : LEADER_KEY;
            bytes memory payload = sign(body(latest().encode(), steps[i][2] % 4, result), key);
            vm.assertEq(_outcome(address(_publisher), payload), _outcome(address(feeds), payload));
        }

        (,, uint32 rounds) = feeds.getFeed(feedId);
        vm.assertEq(_count(), rounds);
        for (uint32 roundId = 1; roundId <= rounds; ++roundId) {
            Round memory round = feeds.getRound(feedId, roundId);
            vm.assertEq(_row(roundId - 1), abi.encode(round.time, round.value));
        }
    }

    function testFuzz_refusesADamagedPayloadAsTrufFeedsDoes(uint16 position, bytes1 damage) external {
        bytes memory payload = record(1, 1, 1);
        payload[position % payload.length] ^= damage;
        vm.assertEq(_outcome(address(_publisher), payload), _outcome(address(feeds), payload));
        vm.assertEq(_count(), damage == 0 ? 1 : 0);
    }

    function test_theOwnerCannotReplaceARecord() external {
        _publisher.update(record(100, 1, 1));

        bytes memory query = latest().encode();
        vm.expectRevert(abi.encodeWithSignature("FeedAlreadyRegistered(bytes32)", feedId));
        _publisher.registerFeed(query);
        _publisher.addSigner(vm.addr(2), 0);
        _publisher.update(sign(body(query, 2, point(100, 2)), 2));
        IDataStreams.DataStream[] memory records = new IDataStreams.DataStream[](1);
        records[0] = IDataStreams.DataStream(bytes32(uint256(1)), _schemaId, abi.encode(100, 3));
        _streams.esstores(records);

        vm.assertEq(_row(0), abi.encode(100, 1));
        vm.assertEq(_row(1), abi.encode(100, 2));
    }

    function test_theOwnerCannotEmitOrOpenTheEvent() external {
        IDataStreams.EventStream[] memory events = new IDataStreams.EventStream[](1);
        events[0] = IDataStreams.EventStream(_publisher.eventId(), new bytes32[](2), "");
        vm.expectRevert(IDataStreams.Unauthorized.selector);
        _streams.emitEvents(events);
        vm.expectRevert(IDataStreams.Unauthorized.selector);
        _streams.setIsEventEmissionOpen(events[0].id, true);
    }

    function test_onlyTheOwnerRegistersFeeds() external {
        bytes memory query = above(5).encode();
        expectOwnerOnly();
        _publisher.registerFeed(query);
    }

    function test_aRoundIsNotTakenIfItCannotBeStored() external {
        bytes memory payload = record(1, 1, 1);
        vm.mockCallRevert(address(_streams), abi.encodePacked(IDataStreams.publishDataAndEmitEvents.selector), "full");
        vm.expectRevert(bytes("full"));
        _publisher.update(payload);
        vm.clearMockedCalls();

        _publisher.update(payload);
        vm.assertEq(_row(0), abi.encode(1, 1));
    }

    /// @dev The squatter sees our transaction, and in the same block takes what it was about to register.
    function test_stepsAroundASquattedSchema() external {
        bool[3] memory takesText = [true, false, true];
        bytes memory query = above(5).encode();
        for (uint256 i; i < takesText.length; ++i) {
            (, string memory name, string memory text) = _plan(query);
            _squatSchema(takesText[i] ? text : name, takesText[i] ? text : name);
        }

        bytes32 schemaId = _publisher.schemaIdOf(_publisher.registerFeed(query));
        vm.assertTrue(_streams.isSchemaRegistered(schemaId));
        vm.assertEq(_streams.parentSchemaId(schemaId), 0);
    }

    function test_aSquatterCannotPrepareBeforeTheBlock() external {
        (bytes32 planned,,) = _plan(above(5).encode());
        vm.roll(block.number + 1);
        (bytes32 later,,) = _plan(above(5).encode());
        vm.assertTrue(later != planned);
    }

    /// @dev Or each registration in a block would first have to try the tags of all those before it.
    function test_eachPublisherAndFeedDrawsItsOwnTags() external {
        (bytes32 planned,,) = _plan(above(5).encode());
        (bytes32 otherFeeds,,) = _plan(above(6).encode());
        _publisher = _deploy();
        (bytes32 otherPublishers,,) = _plan(above(5).encode());
        vm.assertTrue(otherFeeds != planned && otherPublishers != planned);
    }

    function test_stepsAroundASquattedEvent() external {
        bool[3] memory takesId = [true, false, true];
        for (uint256 i; i < takesId.length; ++i) {
            uint256 snapshot = vm.snapshotState();
            VerifiedPublisher planned = _deploy();
            (string memory id, bytes32 topic) = (planned.eventId(), planned.eventTopic());
            vm.revertToState(snapshot);
            if (takesId[i]) _squatEvent(id, bytes32(i + 1));
            else _squatEvent(string.concat("squatted ", id), topic);
        }

        VerifiedPublisher deployed = _deploy();
        vm.assertEq(_streams.topicRegistrationOrigin(deployed.eventTopic()), address(deployed));
        deployed.registerFeed(latest().encode());
        deployed.update(record(1, 1, 1));
    }

    function test_aDeploymentPassesOnAnyOtherRefusal() external {
        vm.mockCallRevert(address(_streams), abi.encodePacked(IDataStreams.registerEventSchemas.selector), "paused");
        vm.expectRevert(bytes("paused"));
        this.deployOn(_streams);
    }

    function test_aDeploymentNeedsDataStreams() external {
        vm.expectRevert(abi.encodeWithSelector(VerifiedPublisher.DataStreamsNotFound.selector, STRANGER));
        this.deployOn(IDataStreams(STRANGER));
    }

    function deployOn(IDataStreams streams) public returns (VerifiedPublisher) {
        return new VerifiedPublisher(address(this), only(LEADER), streams);
    }

    function _deploy() private returns (VerifiedPublisher) {
        return deployOn(_streams);
    }

    /// @dev The schema that `query` would get if it were registered now.
    function _plan(bytes memory query) private returns (bytes32 schemaId, string memory name, string memory text) {
        uint256 snapshot = vm.snapshotState();
        schemaId = _publisher.schemaIdOf(_publisher.registerFeed(query));
        (name, text) = (_streams.schemaIdToName(schemaId), _streams.schemaReverseLookup(schemaId));
        vm.revertToState(snapshot);
    }

    /// @dev With a parent, which would make the official SDK misread every record.
    function _squatSchema(string memory name, string memory text) private {
        IDataStreams.SchemaRegistration[] memory registrations = new IDataStreams.SchemaRegistration[](1);
        registrations[0] = IDataStreams.SchemaRegistration(name, text, _schemaId);
        vm.prank(STRANGER);
        _streams.registerSchemas(registrations);
    }

    function _squatEvent(string memory id, bytes32 topic) private {
        IDataStreams.EventRegistration[] memory registrations = new IDataStreams.EventRegistration[](1);
        (registrations[0].id, registrations[0].schema.eventTopic) = (id, topic);
        vm.prank(STRANGER);
        _streams.registerEventSchemas(registrations);
    }

    function _outcome(address target, bytes memory payload) private returns (bytes memory) {
        // solhint-disable-next-line avoid-low-level-calls
        (bool accepted, bytes memory data) = target.call(abi.encodeWithSignature("update(bytes)", payload));
        return abi.encode(accepted, data);
    }

    function _count() private view returns (uint256) {
        return _streams.totalPublisherDataForSchema(_schemaId, address(_publisher));
    }

    function _row(uint256 index) private view returns (bytes memory) {
        return _streams.getPublisherDataForSchemaAtIndex(_schemaId, address(_publisher), index);
    }
}
