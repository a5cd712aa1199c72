// SPDX-License-Identifier: Apache-2.0
pragma solidity ^0.8.24;

import {IDataStreams} from "../interfaces/IDataStreams.sol";
import {LocalStreamsBehavior} from "./LocalStreamsBehavior.sol";

/// @notice The data schemas of `LocalDataStreams`.
abstract contract LocalSchemaRegistry is LocalStreamsBehavior {
    /// @inheritdoc IDataStreams
    mapping(bytes32 schemaId => bytes32 parent) public parentSchemaId;
    /// @inheritdoc IDataStreams
    mapping(bytes32 schemaId => string schema) public schemaReverseLookup;
    /// @inheritdoc IDataStreams
    mapping(bytes32 schemaId => string name) public schemaIdToName;
    /// @inheritdoc IDataStreams
    mapping(string name => bytes32 schemaId) public nameToSchemaId;

    bytes32[] private _schemaIds;

    /// @inheritdoc IDataStreams
    function registerSchemas(SchemaRegistration[] calldata schemaRegistrations) external {
        _checkBatch(schemaRegistrations.length);
        for (uint256 i; i < schemaRegistrations.length; ++i) {
            _registerSchema(schemaRegistrations[i]);
        }
    }

    /// @inheritdoc IDataStreams
    function totalSchemasRegistered() external view returns (uint256) {
        return _schemaIds.length;
    }

    /// @inheritdoc IDataStreams
    function getSchema(uint256 idx)
        external
        view
        returns (bytes32 schemaId, bytes32 parentSchemaId_, string memory schema)
    {
        if (idx >= _schemaIds.length) revert InvalidIndex();
        schemaId = _schemaIds[idx];
        return (schemaId, parentSchemaId[schemaId], schemaReverseLookup[schemaId]);
    }

    /// @inheritdoc IDataStreams
    function getAllSchemas() external view returns (string[] memory schemas) {
        schemas = new string[](_schemaIds.length);
        for (uint256 i; i < schemas.length; ++i) {
            schemas[i] = schemaReverseLookup[_schemaIds[i]];
        }
    }

    /// @inheritdoc IDataStreams
    function isSchemaRegistered(bytes32 schemaId) public view returns (bool) {
        return bytes(schemaReverseLookup[schemaId]).length != 0;
    }

    /// @inheritdoc IDataStreams
    function computeSchemaId(string calldata schemaSpec) public pure returns (bytes32) {
        return keccak256(abi.encode(keccak256(abi.encode(schemaSpec))));
    }

    function _registerSchema(SchemaRegistration calldata registration) private {
        bytes32 schemaId = computeSchemaId(registration.schema);
        bytes32 parent = registration.parentSchemaId;
        if (bytes(registration.schema).length == 0 || bytes(registration.schemaName).length == 0) {
            revert InvalidDataLength();
        }
        if (isSchemaRegistered(schemaId)) revert SchemaAlreadyRegistered();
        if (nameToSchemaId[registration.schemaName] != 0) revert NameAlreadyUsed();
        if (parent == schemaId) revert InvalidSelfReference();
        if (parent != 0 && !isSchemaRegistered(parent)) revert ParentSchemaNotRegistered();

        _schemaIds.push(schemaId);
        parentSchemaId[schemaId] = parent;
        schemaReverseLookup[schemaId] = registration.schema;
        schemaIdToName[schemaId] = registration.schemaName;
        nameToSchemaId[registration.schemaName] = schemaId;

        emit DataSchemaRegistered(schemaId, msg.sender);
    }
}
