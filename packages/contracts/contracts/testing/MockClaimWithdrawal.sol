// SPDX-License-Identifier: Apache-2.0
pragma solidity ^0.8.24;

import {IERC20} from "@openzeppelin/contracts/token/ERC20/IERC20.sol";
import {SafeERC20} from "@openzeppelin/contracts/token/ERC20/utils/SafeERC20.sol";
import {MerkleProof} from "@openzeppelin/contracts/utils/cryptography/MerkleProof.sol";

/// @title A bridge that pays by `claimWithdrawal`, for tests
/// @notice As unhelpful as a bridge can be: it has no getters, gives one error for every failure, and takes exactly
/// one signature. Only its `Withdraw` log shows that a claim has been paid.
contract MockClaimWithdrawal {
    using SafeERC20 for IERC20;

    struct Signature {
        uint8 v;
        bytes32 r;
        bytes32 s;
    }

    IERC20 private immutable _token;
    address private immutable _signer;
    mapping(bytes32 leaf => bool) private _isPaid;

    event Withdraw(address indexed recipient, uint256 amount, bytes32 indexed kwilBlockHash);

    error Rejected();

    constructor(IERC20 token, address signer) {
        _token = token;
        _signer = signer;
    }

    function claimWithdrawal(
        address recipient,
        uint256 amount,
        bytes32 kwilBlockHash,
        bytes32 root,
        bytes32[] calldata proof,
        Signature[] calldata signatures
    ) external {
        bytes32 leaf = keccak256(bytes.concat(keccak256(abi.encode(recipient, amount, address(this), kwilBlockHash))));
        if (_isPaid[leaf] || !MerkleProof.verifyCalldata(proof, root, leaf)) revert Rejected();
        if (signatures.length != 1 || !_isSigned(keccak256(abi.encode(root, kwilBlockHash)), signatures[0])) {
            revert Rejected();
        }

        _isPaid[leaf] = true;
        emit Withdraw(recipient, amount, kwilBlockHash);
        _token.safeTransfer(recipient, amount);
    }

    function _isSigned(bytes32 message, Signature calldata signature) private view returns (bool) {
        bytes32 digest = keccak256(abi.encodePacked("\x19Ethereum Signed Message:\n32", message));
        return ecrecover(digest, signature.v, signature.r, signature.s) == _signer;
    }
}
