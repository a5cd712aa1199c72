// SPDX-License-Identifier: Apache-2.0
pragma solidity ^0.8.24;

import {Attestation, TrufAttestation} from "@attestream/contracts/TrufAttestation.sol";
import {TrufQuery} from "@attestream/contracts/TrufQuery.sol";
import {ITrufSigners} from "@attestream/contracts/interfaces/ITrufSigners.sol";

/// @title Prices an order by an attestation that the user brings in their own call
/// @notice It only logs the cost: collect it where the event is emitted.
/// @dev WARNING: the user can bring any attested record of the last hour, as often as they like, so will pick the
/// best one. A contract that also buys back at such a price can be drained: read a feed there.
contract PricedOrders {
    using TrufAttestation for Attestation;

    /// @dev A set, because one fixed address could neither follow a new TN leader nor drop a leaked key.
    ITrufSigners public immutable signers;
    bytes32 public immutable queryId;

    event OrderPlaced(address indexed buyer, uint256 quantity, uint256 cost);

    error PriceNotPositive(int256 price);

    constructor(ITrufSigners signers_, address provider, bytes32 stream) {
        signers = signers_;
        queryId = TrufQuery.lastRecord(provider, stream).id();
    }

    function order(uint256 quantity, bytes calldata payload) external returns (uint256 cost) {
        (int256 price,) = TrufAttestation.verify(payload, signers, queryId).point(1 hours);
        if (price <= 0) revert PriceNotPositive(price);

        // Rounded up, or a small enough order would be free.
        cost = (quantity * uint256(price) + 1e18 - 1) / 1e18;
        emit OrderPlaced(msg.sender, quantity, cost);
    }
}
