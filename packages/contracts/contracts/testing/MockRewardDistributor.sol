// SPDX-License-Identifier: Apache-2.0
pragma solidity ^0.8.24;

import {IERC20} from "@openzeppelin/contracts/token/ERC20/IERC20.sol";
import {SafeERC20} from "@openzeppelin/contracts/token/ERC20/utils/SafeERC20.sol";
import {Address} from "@openzeppelin/contracts/utils/Address.sol";
import {MerkleProof} from "@openzeppelin/contracts/utils/cryptography/MerkleProof.sol";

/* solhint-disable gas-custom-errors */

/// @title A stand-in for TN's legacy custodial bridge, for tests
/// @notice Pays from posted roots, without signatures, for a fee to the poster. Anyone may post a root.
/// @dev It fails with strings, as that bridge does. Its getter for paid leaves goes by one of two names.
contract MockRewardDistributor {
    using SafeERC20 for IERC20;

    IERC20 private immutable _token;
    bool private immutable _hasShortGetterName;

    uint256 public posterFee;
    mapping(bytes32 root => address) public rewardPoster;
    mapping(bytes32 root => mapping(bytes32 leaf => bool)) private _isPaid;

    event RewardClaimed(address recipient, uint256 amount, address claimer);

    constructor(IERC20 token, uint256 fee, bool hasShortGetterName) {
        _token = token;
        posterFee = fee;
        _hasShortGetterName = hasShortGetterName;
    }

    function postReward(bytes32 root, uint256) external {
        rewardPoster[root] = msg.sender;
    }

    function claimReward(
        address recipient,
        uint256 amount,
        bytes32 kwilBlockHash,
        bytes32 root,
        bytes32[] calldata proof
    ) external payable {
        bytes32 leaf = keccak256(bytes.concat(keccak256(abi.encode(recipient, amount, address(this), kwilBlockHash))));
        require(rewardPoster[root] != address(0), "unknown root");
        require(!_isPaid[root][leaf], "spent leaf");
        require(MerkleProof.verifyCalldata(proof, root, leaf), "wrong proof");
        require(msg.value >= posterFee, "fee not covered");

        _isPaid[root][leaf] = true;
        emit RewardClaimed(recipient, amount, msg.sender);
        Address.sendValue(payable(rewardPoster[root]), posterFee);
        Address.sendValue(payable(msg.sender), msg.value - posterFee);
        _token.safeTransfer(recipient, amount);
    }

    function isLeafRewardClaimed(bytes32 root, bytes32 leaf) external view returns (bool) {
        require(!_hasShortGetterName, "no such function");
        return _isPaid[root][leaf];
    }

    function isRewardClaimed(bytes32 root, bytes32 leaf) external view returns (bool) {
        require(_hasShortGetterName, "no such function");
        return _isPaid[root][leaf];
    }
}
