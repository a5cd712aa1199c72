// SPDX-License-Identifier: Apache-2.0
pragma solidity ^0.8.24;

import {TrufQuery} from "../contracts/TrufQuery.sol";
import {VerifiedPublisher} from "../contracts/VerifiedPublisher.sol";
import {IDataStreams} from "../contracts/interfaces/IDataStreams.sol";
import {Round} from "../contracts/interfaces/ITrufFeeds.sol";
import {LocalDataStreams} from "../contracts/testing/LocalDataStreams.sol";
import {FeedsTest} from "./support/FeedsTest.sol";
import {vm} from "./support/Test.sol";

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
    function testFuzz_stepsAroundASquattedSchema(bool[3] calldata takesText) external {
        bytes memory query = above(5).encode();
        for (uint256 i; i < takesText.length; ++i) {
            uint256 snapshot = vm.snapshotState();
            bytes32 wanted = _publisher.schemaIdOf(_publisher.registerFeed(query));
            string memory name = _streams.schemaIdToName(wanted);
            string memory text = _streams.schemaReverseLookup(wanted);
            vm.revertToState(snapshot);
            _squatSchema(takesText[i] ? text : name, takesText[i] ? text : name);
        }

        bytes32 schemaId = _publisher.schemaIdOf(_publisher.registerFeed(query));
        vm.assertTrue(_streams.isSchemaRegistered(schemaId));
        vm.assertEq(_streams.parentSchemaId(schemaId), 0);
    }

    function testFuzz_stepsAroundASquattedEvent(bool[3] calldata takesId) external {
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
