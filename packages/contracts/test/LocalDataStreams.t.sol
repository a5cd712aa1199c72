// SPDX-License-Identifier: Apache-2.0
pragma solidity ^0.8.24;

import {IDataStreams} from "../contracts/interfaces/IDataStreams.sol";
import {LocalDataStreams} from "../contracts/testing/LocalDataStreams.sol";
import {IVm, Test, vm} from "./support/Test.sol";

/// @dev The stand-in's edges. That Somnia's SDK works against it is tested from TypeScript.
abstract contract LocalStreamsTest is Test {
    /// @dev Each switch's byte in slot 0.
    enum Switch {
        RefusesUnregisteredSchema,
        MovesOverwriteToEnd,
        OverwritesSilently,
        ClampsRanges,
        ListsNewestFirst,
        BatchesOfOne
    }

    LocalDataStreams internal streams = new LocalDataStreams();

    function turnOn(Switch which) internal {
        vm.store(address(streams), 0, bytes32(uint256(1) << (8 * uint256(which))));
    }

    function registerSchema(string memory name, string memory text, bytes32 parent) internal {
        IDataStreams.SchemaRegistration[] memory registrations = new IDataStreams.SchemaRegistration[](1);
        registrations[0] = IDataStreams.SchemaRegistration(name, text, parent);
        streams.registerSchemas(registrations);
    }
}

contract LocalRecordsTest is LocalStreamsTest {
    bytes32 private schemaId = streams.computeSchemaId("bytes1 letter");

    function test_overwritesInPlaceOrMovesToTheEnd() external {
        _write("abc", "abc");
        _write("a", "x");
        _assertRows(streams.getAllPublisherDataForSchema(schemaId, address(this)), "xbc");
        turnOn(Switch.MovesOverwriteToEnd);
        _write("a", "y");
        _assertRows(streams.getAllPublisherDataForSchema(schemaId, address(this)), "bcy");
        vm.assertEq(streams.publisherDataIndex(schemaId, address(this), "b"), 1);
        vm.assertEq(streams.publisherDataIndex(schemaId, address(this), "a"), 3);
    }

    function test_logsAnOverwriteUnlessSilenced() external {
        vm.recordLogs();
        _write("aa", "12");
        vm.assertEq(vm.getRecordedLogs().length, 2);
        turnOn(Switch.OverwritesSilently);
        _write("ab", "34");
        vm.assertEq(vm.getRecordedLogs().length, 1);
    }

    function test_keepsEachPublishersRecordsApart() external {
        _write("a", "a");
        vm.assertTrue(streams.publisherDataExists(schemaId, address(this), "a"));
        vm.assertFalse(streams.publisherDataExists(schemaId, STRANGER, "a"));
        vm.expectRevert(IDataStreams.NoData.selector);
        streams.getAllPublisherDataForSchema(schemaId, STRANGER);
        vm.expectRevert(IDataStreams.InvalidIndex.selector);
        streams.getPublisherDataForSchemaAtIndex(schemaId, STRANGER, 0);
    }

    function test_refusesOrClampsARange() external {
        _write("abc", "abc");
        _assertRows(_range(1, 3), "bc");
        vm.expectRevert(IDataStreams.InvalidRange.selector);
        _range(1, 1);
        vm.expectRevert(IDataStreams.InvalidRange.selector);
        _range(1, 4);

        turnOn(Switch.ClampsRanges);
        _assertRows(_range(1, 4), "bc");
        _assertRows(_range(2, 1), "");
    }

    function test_listsTheLastRecords() external {
        _write("abc", "abc");
        _assertRows(_last(2), "bc");
        vm.expectRevert(IDataStreams.InvalidSize.selector);
        _last(0);
        vm.expectRevert(IDataStreams.InvalidSize.selector);
        _last(4);

        turnOn(Switch.ClampsRanges);
        _assertRows(_last(4), "abc");
        turnOn(Switch.ListsNewestFirst);
        _assertRows(_last(2), "cb");
    }

    function test_refusesAnEmptyOrOverlongBatch() external {
        vm.expectRevert(IDataStreams.NoCalldata.selector);
        _write("", "");
        turnOn(Switch.BatchesOfOne);
        _write("a", "a");
        vm.expectRevert(IDataStreams.MaxArrayLengthExceeded.selector);
        _write("ab", "ab");
    }

    function test_canRequireARegisteredSchema() external {
        turnOn(Switch.RefusesUnregisteredSchema);
        vm.expectRevert(IDataStreams.SchemaNotRegistered.selector);
        _write("a", "a");
        registerSchema("letters", "bytes1 letter", 0);
        _write("a", "a");
    }

    /// @dev One record for each byte.
    function _write(bytes memory keys, bytes memory letters) private {
        IDataStreams.DataStream[] memory records = new IDataStreams.DataStream[](keys.length);
        for (uint256 i; i < keys.length; ++i) {
            records[i] = IDataStreams.DataStream(keys[i], schemaId, bytes.concat(letters[i]));
        }
        streams.esstores(records);
    }

    function _range(uint256 start, uint256 end) private view returns (bytes[] memory) {
        return streams.getPublisherDataForSchemaInRange(schemaId, address(this), start, end);
    }

    function _last(uint256 count) private view returns (bytes[] memory) {
        return streams.getLastNPublishedDataForSchema(schemaId, address(this), count);
    }

    function _assertRows(bytes[] memory rows, bytes memory letters) private pure {
        vm.assertEq(rows.length, letters.length);
        for (uint256 i; i < rows.length; ++i) {
            vm.assertEq(rows[i], bytes.concat(letters[i]));
        }
    }
}

contract LocalRegistriesTest is LocalStreamsTest {
    function test_listsSchemas() external {
        (bytes32 first, bytes32 second) = (streams.computeSchemaId("bool a"), streams.computeSchemaId("bool b"));
        registerSchema("a", "bool a", 0);
        registerSchema("b", "bool b", first);

        vm.assertEq(streams.totalSchemasRegistered(), 2);
        vm.assertEq(bytes(streams.getAllSchemas()[1]), "bool b");
        (bytes32 id, bytes32 parent, string memory text) = streams.getSchema(1);
        vm.assertEq(abi.encode(id, parent, text), abi.encode(second, first, "bool b"));
        vm.expectRevert(IDataStreams.InvalidIndex.selector);
        streams.getSchema(2);
    }

    function test_refusesBadSchemas() external {
        registerSchema("a", "bool a", 0);
        _assertNoSchema("b", "", 0, IDataStreams.InvalidDataLength.selector);
        _assertNoSchema("", "bool b", 0, IDataStreams.InvalidDataLength.selector);
        _assertNoSchema("b", "bool a", 0, IDataStreams.SchemaAlreadyRegistered.selector);
        _assertNoSchema("a", "bool b", 0, IDataStreams.NameAlreadyUsed.selector);
        _assertNoSchema("b", "bool b", streams.computeSchemaId("bool b"), IDataStreams.InvalidSelfReference.selector);
        _assertNoSchema("b", "bool b", "unknown", IDataStreams.ParentSchemaNotRegistered.selector);
    }

    function test_listsEvents() external {
        _registerEvent("a", "topic", 0);
        vm.assertEq(streams.getTotalNumberOfRegisteredEventSchemas(), 1);
        vm.assertEq(bytes(streams.getAllRegisteredEventIds()[0]), "a");
        vm.assertEq(bytes(streams.getEventIdAtIndex(0)), "a");
        vm.expectRevert(IDataStreams.InvalidIndex.selector);
        streams.getEventIdAtIndex(1);
    }

    function test_refusesBadEvents() external {
        vm.expectRevert(IDataStreams.InvalidDataLength.selector);
        _registerEvent("", "topic", 0);
        vm.expectRevert(IDataStreams.InvalidTopic.selector);
        _registerEvent("a", 0, 0);
        vm.expectRevert(IDataStreams.TooManyIndexedParams.selector);
        _registerEvent("a", "topic", 4);

        _registerEvent("a", "topic", 1);
        vm.expectRevert(IDataStreams.EventSchemaNotRegistered.selector);
        _emit("b", 1);
        vm.expectRevert(IDataStreams.IncorrectNumberOfTopics.selector);
        _emit("a", 2);
        vm.expectRevert(IDataStreams.TooManyTopics.selector);
        _emit("a", 4);
    }

    function test_logsWithUpToThreeTopics() external {
        for (uint256 count; count < 4; ++count) {
            string memory id = string(abi.encode(count));
            _registerEvent(id, keccak256(bytes(id)), count);
            vm.recordLogs();
            bytes32[] memory topics = _emit(id, count);
            IVm.Log memory log = vm.getRecordedLogs()[0];
            vm.assertEq(abi.encodePacked(log.topics, log.data), abi.encodePacked(keccak256(bytes(id)), topics, "data"));
        }
    }

    function test_theRegistrantDecidesWhoEmits() external {
        _registerEvent("a", "topic", 0);
        vm.expectRevert(IDataStreams.ZeroValue.selector);
        streams.manageEventEmitter("a", address(0), true);
        streams.manageEventEmitter("a", address(this), false);
        vm.expectRevert(IDataStreams.Unauthorized.selector);
        _emit("a", 0);
        streams.setIsEventEmissionOpen("a", true);
        _emit("a", 0);
    }

    function _assertNoSchema(string memory name, string memory text, bytes32 parent, bytes4 selector) private {
        vm.expectRevert(selector);
        registerSchema(name, text, parent);
    }

    function _registerEvent(string memory id, bytes32 topic, uint256 indexedCount) private {
        IDataStreams.EventRegistration[] memory registrations = new IDataStreams.EventRegistration[](1);
        IDataStreams.EventParameter[] memory params = new IDataStreams.EventParameter[](indexedCount);
        for (uint256 i; i < indexedCount; ++i) {
            params[i].isIndexed = true;
        }
        registrations[0] = IDataStreams.EventRegistration(id, IDataStreams.EventSchema(params, topic));
        streams.registerEventSchemas(registrations);
    }

    function _emit(string memory id, uint256 topicCount) private returns (bytes32[] memory topics) {
        topics = new bytes32[](topicCount);
        for (uint256 i; i < topicCount; ++i) {
            topics[i] = bytes32(i + 1);
        }
        IDataStreams.EventStream[] memory events = new IDataStreams.EventStream[](1);
        events[0] = IDataStreams.EventStream(id, topics, "data");
        streams.emitEvents(events);
    }
}
