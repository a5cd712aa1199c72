// SPDX-License-Identifier: Apache-2.0
pragma solidity ^0.8.24;

/// @title A stand-in for Somnia's reactivity precompile
/// @notice Keeps the subscriptions whose handlers the devnet calls.
contract LocalReactivity {
    struct SubscriptionData {
        bytes32[4] eventTopics;
        address origin;
        address caller;
        address emitter;
        address handlerContractAddress;
        bytes4 handlerFunctionSelector;
        uint64 priorityFeePerGas;
        uint64 maxFeePerGas;
        uint64 gasLimit;
        bool isGuaranteed;
        bool isCoalesced;
    }

    /// @dev A cancelled subscription has no owner.
    struct Subscription {
        SubscriptionData data;
        address owner;
        uint256 createdAtBlock;
    }

    Subscription[] private _subscriptions;

    /// @notice Emitted when a subscription is made.
    event SubscriptionCreated(uint256 indexed subscriptionId, address indexed owner, SubscriptionData subscriptionData);
    /// @notice Emitted when a subscription is cancelled.
    event SubscriptionRemoved(uint256 indexed subscriptionId, address indexed owner);

    /// @notice Thrown when a subscription never existed or was cancelled.
    error UnknownSubscription(uint256 subscriptionId);
    /// @notice Thrown when someone cancels another's subscription.
    error NotSubscriptionOwner(uint256 subscriptionId, address caller);

    /// @notice Makes a subscription that the caller owns. Ids count from 1.
    function subscribe(SubscriptionData calldata subscriptionData) external returns (uint256 subscriptionId) {
        _subscriptions.push(Subscription(subscriptionData, msg.sender, block.number));
        subscriptionId = _subscriptions.length;
        emit SubscriptionCreated(subscriptionId, msg.sender, subscriptionData);
    }

    /// @notice Cancels one of the caller's subscriptions.
    function unsubscribe(uint256 subscriptionId) external {
        if (_find(subscriptionId).owner != msg.sender) revert NotSubscriptionOwner(subscriptionId, msg.sender);
        delete _subscriptions[subscriptionId - 1];
        emit SubscriptionRemoved(subscriptionId, msg.sender);
    }

    /// @notice Returns a subscription and its owner.
    function getSubscriptionInfo(uint256 subscriptionId)
        external
        view
        returns (SubscriptionData memory subscriptionData, address owner)
    {
        Subscription storage subscription = _find(subscriptionId);
        return (subscription.data, subscription.owner);
    }

    /// @notice Returns every subscription, for the devnet. The real precompile has no such function.
    function allSubscriptions() external view returns (Subscription[] memory) {
        return _subscriptions;
    }

    function _find(uint256 id) private view returns (Subscription storage subscription) {
        if (id == 0 || id > _subscriptions.length) revert UnknownSubscription(id);
        subscription = _subscriptions[id - 1];
        if (subscription.owner == address(0)) revert UnknownSubscription(id);
    }
}
