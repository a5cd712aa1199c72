// SPDX-License-Identifier: Apache-2.0
pragma solidity ^0.8.24;

import {Attestation, TrufAttestation} from "@attestream/contracts/TrufAttestation.sol";
import {TrufQuery} from "@attestream/contracts/TrufQuery.sol";

/// @title Prices an order by an attestation that the user brings in their own call
/// @notice The user can bring any record that was the newest within the last hour, so will pick the best one.
contract PricedOrders {
    using TrufAttestation for Attestation;

    address public immutable signer;
    bytes32 public immutable queryId;

    event OrderPlaced(address indexed buyer, uint256 quantity, uint256 cost);

    error PriceNotPositive(int256 price);

    constructor(address signer_, address provider, bytes32 stream) {
        signer = signer_;
        queryId = TrufQuery.lastRecord(provider, stream).id();
    }

    function order(uint256 quantity, bytes calldata payload) external returns (uint256 cost) {
        (int256 price,) = TrufAttestation.verify(payload, signer, queryId).point(1 hours);
        if (price <= 0) revert PriceNotPositive(price);

        cost = (quantity * uint256(price)) / 1e18;
        emit OrderPlaced(msg.sender, quantity, cost);
    }
}
