// SPDX-License-Identifier: Apache-2.0
pragma solidity ^0.8.24;

import {Ownable} from "@openzeppelin/contracts/access/Ownable.sol";
import {IERC20, SafeERC20} from "@openzeppelin/contracts/token/ERC20/utils/SafeERC20.sol";
import {ReentrancyGuard} from "@openzeppelin/contracts/utils/ReentrancyGuard.sol";
import {ECDSA} from "@openzeppelin/contracts/utils/cryptography/ECDSA.sol";
import {MerkleProof} from "@openzeppelin/contracts/utils/cryptography/MerkleProof.sol";
import {ITrufBridge} from "./interfaces/ITrufBridge.sol";
import {AlwaysOwned} from "./internal/AlwaysOwned.sol";

/// @title The EVM side of a TRUF.NETWORK token bridge
/// @dev WARNING: one address on two chains pays each proof on both. Deploy through `TrufBridgeDeployer`.
contract TrufBridge is ITrufBridge, AlwaysOwned, ReentrancyGuard {
    using SafeERC20 for IERC20;

    IERC20 private immutable _token;

    uint256 private _requiredSigners;
    uint256 private _signerCount;
    mapping(address signer => bool) private _isSigner;
    mapping(bytes32 leaf => bool) private _isClaimed;

    constructor(address initialOwner, IERC20 token, address[] memory signers, uint256 requiredSigners)
        Ownable(initialOwner)
    {
        if (address(token) == address(0)) revert ZeroAddress();
        _token = token;
        for (uint256 i; i < signers.length; ++i) {
            _setSigner(signers[i], true);
        }
        _setRequiredSigners(requiredSigners);
    }

    /* MOVING TOKENS */

    /// @inheritdoc ITrufBridge
    /// @dev Guarded, because a deposit made from a token's hook would count in both balance differences.
    function deposit(uint256 amount, address recipient) external nonReentrant {
        if (recipient == address(0)) revert ZeroAddress();

        uint256 balanceBefore = _token.balanceOf(address(this));
        _token.safeTransferFrom(msg.sender, address(this), amount);
        uint256 received = _token.balanceOf(address(this)) - balanceBefore;
        if (received == 0) revert InvalidDepositAmount();
        emit Deposit(recipient, received);
    }

    /// @inheritdoc ITrufBridge
    /// @dev Needs no guard: the leaf is spent before the transfer, and inside a deposit it only lowers the credit.
    function withdraw(
        address recipient,
        uint256 amount,
        bytes32 kwilBlockHash,
        bytes32 root,
        bytes32[] calldata proof,
        Signature[] calldata signatures
    ) external {
        if (recipient == address(0)) revert ZeroAddress();
        if (kwilBlockHash == 0) revert ZeroBlockHash();
        bytes32 leaf = _leaf(recipient, amount, kwilBlockHash);
        // Before the signatures, so that a paid withdrawal still says so after its signers have gone.
        if (_isClaimed[leaf]) revert AlreadyProcessed();
        if (!MerkleProof.verifyCalldata(proof, root, leaf)) revert InvalidMerkleProof();
        _checkQuorum(keccak256(abi.encode(root, kwilBlockHash)), signatures);

        _isClaimed[leaf] = true;
        emit Withdraw(recipient, amount, kwilBlockHash);
        _token.safeTransfer(recipient, amount);
    }

    /* SIGNERS */

    /// @inheritdoc ITrufBridge
    function setSigner(address signer, bool isSigner) external onlyOwner {
        _setSigner(signer, isSigner);
    }

    /// @inheritdoc ITrufBridge
    function setRequiredSigners(uint256 requiredSigners) external onlyOwner {
        _setRequiredSigners(requiredSigners);
    }

    /* GETTERS */

    /// @inheritdoc ITrufBridge
    function isClaimed(address recipient, uint256 amount, bytes32 kwilBlockHash) external view returns (bool) {
        return _isClaimed[_leaf(recipient, amount, kwilBlockHash)];
    }

    /// @inheritdoc ITrufBridge
    function rewardToken() external view returns (address) {
        return address(_token);
    }

    /// @inheritdoc ITrufBridge
    function getBridgedToken() external view returns (address) {
        return address(_token);
    }

    /// @inheritdoc ITrufBridge
    function getRequiredSigners() external view returns (uint256) {
        return _requiredSigners;
    }

    /// @inheritdoc ITrufBridge
    function getSignerStatus(address signer) external view returns (bool) {
        return _isSigner[signer];
    }

    /* INTERNALS */

    function _setSigner(address signer, bool isSigner) private {
        if (signer == address(0)) revert ZeroAddress();
        if (_isSigner[signer] != isSigner) _signerCount = isSigner ? _signerCount + 1 : _signerCount - 1;
        _isSigner[signer] = isSigner;
        emit SignerSet(signer, isSigner);
    }

    function _setRequiredSigners(uint256 requiredSigners) private {
        if (requiredSigners == 0) revert ZeroThreshold();
        if (requiredSigners > _signerCount) revert ThresholdUnreachable(requiredSigners, _signerCount);
        _requiredSigners = requiredSigners;
        emit RequiredSignersSet(requiredSigners);
    }

    function _checkQuorum(bytes32 message, Signature[] calldata signatures) private view {
        uint256 required = _requiredSigners;
        // The setter refuses zero too. This holds where the code runs on storage that no constructor wrote.
        if (required == 0) revert ZeroThreshold();

        // OpenZeppelin's MessageHashUtils needs MCOPY, which Somnia is not known to run.
        bytes32 digest = keccak256(abi.encodePacked("\x19Ethereum Signed Message:\n32", message));
        address[] memory counted = new address[](signatures.length);
        uint256 count;
        for (uint256 i; i < signatures.length; ++i) {
            Signature calldata signature = signatures[i];
            address signer = ECDSA.recover(digest, signature.v, signature.r, signature.s);
            // Nodes have served proofs with a stranger's signature among the validators'.
            if (!_isSigner[signer]) continue;
            for (uint256 j; j < count; ++j) {
                if (counted[j] == signer) revert RepeatedSigner(signer);
            }
            counted[count++] = signer;
        }
        if (count < required) revert InvalidSignatures();
    }

    function _leaf(address recipient, uint256 amount, bytes32 kwilBlockHash) private view returns (bytes32) {
        return keccak256(abi.encode(keccak256(abi.encode(recipient, amount, address(this), kwilBlockHash))));
    }
}
