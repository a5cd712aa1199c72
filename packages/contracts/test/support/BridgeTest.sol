// SPDX-License-Identifier: Apache-2.0
pragma solidity ^0.8.24;

import {IERC20} from "@openzeppelin/contracts/token/ERC20/IERC20.sol";
import {Hashes} from "@openzeppelin/contracts/utils/cryptography/Hashes.sol";
import {BatchClaimer} from "../../contracts/BatchClaimer.sol";
import {TrufBridge} from "../../contracts/TrufBridge.sol";
import {ITrufBridge} from "../../contracts/interfaces/ITrufBridge.sol";
import {TestToken} from "../../contracts/testing/TestToken.sol";
import {Test, vm} from "./Test.sol";

/// @dev Starts with a funded bridge for a 6-decimal token, which needs two of the keys 1, 2 and 3.
abstract contract BridgeTest is Test {
    address internal constant ALICE = address(0xa11ce);
    address internal constant BOB = address(0xb0b);
    bytes32 internal constant BLOCK_HASH = keccak256("block");
    uint256 internal constant ESCROWED = 1e30;

    TestToken internal token = new TestToken("USD Coin", "USDC", 6);
    TrufBridge internal bridge = newBridge(address(token));

    constructor() {
        token.mint(address(bridge), ESCROWED);
    }

    function validators() internal pure returns (address[] memory signers) {
        signers = new address[](3);
        (signers[0], signers[1], signers[2]) = (vm.addr(1), vm.addr(2), vm.addr(3));
    }

    function newBridge(address bridged) internal returns (TrufBridge) {
        return new TrufBridge(address(this), IERC20(bridged), validators(), 2);
    }

    /// @dev A signed claim from a tree of two leaves.
    function claimOf(address recipient, uint256 amount, bytes32 blockHash)
        internal
        view
        returns (BatchClaimer.Claim memory claim)
    {
        bytes32 leaf = keccak256(bytes.concat(keccak256(abi.encode(recipient, amount, bridge, blockHash))));
        (claim.bridge, claim.recipient, claim.amount) = (address(bridge), recipient, amount);
        claim.kwilBlockHash = blockHash;
        claim.proof = new bytes32[](1);
        claim.proof[0] = keccak256("sibling");
        claim.root = Hashes.commutativeKeccak256(leaf, claim.proof[0]);
        signWith(claim, hex"0102");
    }

    /// @dev Each byte of `keys` is a private key.
    function signWith(BatchClaimer.Claim memory claim, bytes memory keys) internal pure {
        bytes32 message = keccak256(bytes.concat(claim.root, claim.kwilBlockHash));
        bytes32 digest = keccak256(bytes.concat("\x19Ethereum Signed Message:\n32", message));
        claim.signatures = new ITrufBridge.Signature[](keys.length);
        for (uint256 i; i < keys.length; ++i) {
            (uint8 v, bytes32 r, bytes32 s) = vm.sign(uint8(keys[i]), digest);
            claim.signatures[i] = ITrufBridge.Signature(v, r, s);
        }
    }

    function withdrawCall(BatchClaimer.Claim memory claim) internal pure returns (bytes memory) {
        return abi.encodeCall(
            ITrufBridge.withdraw,
            (claim.recipient, claim.amount, claim.kwilBlockHash, claim.root, claim.proof, claim.signatures)
        );
    }

    function withdraw(BatchClaimer.Claim memory claim) internal {
        TrufBridge(claim.bridge)
            .withdraw(claim.recipient, claim.amount, claim.kwilBlockHash, claim.root, claim.proof, claim.signatures);
    }
}
