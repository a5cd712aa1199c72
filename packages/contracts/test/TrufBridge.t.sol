// SPDX-License-Identifier: Apache-2.0
pragma solidity ^0.8.24;

import {IERC20} from "@openzeppelin/contracts/token/ERC20/IERC20.sol";
import {ReentrancyGuard} from "@openzeppelin/contracts/utils/ReentrancyGuard.sol";
import {ECDSA} from "@openzeppelin/contracts/utils/cryptography/ECDSA.sol";
import {BatchClaimer} from "../contracts/BatchClaimer.sol";
import {TrufBridge} from "../contracts/TrufBridge.sol";
import {TrufBridgeDeployer} from "../contracts/TrufBridgeDeployer.sol";
import {ITrufBridge} from "../contracts/interfaces/ITrufBridge.sol";
import {FeeToken} from "../contracts/testing/FeeToken.sol";
import {NoReturnToken} from "../contracts/testing/NoReturnToken.sol";
import {TestToken} from "../contracts/testing/TestToken.sol";
import {BridgeTest} from "./support/BridgeTest.sol";
import {vm} from "./support/Test.sol";

/// @dev Makes one call from inside its next transfer, and keeps the answer.
contract HookToken is TestToken("", "", 18) {
    address private target;
    bytes private data;
    bytes public answer;

    function arm(address target_, bytes calldata data_) external {
        (target, data) = (target_, data_);
    }

    function _update(address from, address to, uint256 amount) internal override {
        super._update(from, to, amount);
        address callee = target;
        delete target;
        if (callee != address(0)) (, answer) = callee.call(data);
    }
}

/// @dev Reports failure by its return value alone.
contract FalseToken is TestToken("", "", 18) {
    function transfer(address, uint256) public pure override returns (bool) {
        return false;
    }
}

contract TrufBridgeTest is BridgeTest {
    function test_answersTheNodesGetters() external view {
        vm.assertEq(abi.encode(bridge.rewardToken(), bridge.getBridgedToken()), abi.encode(token, token));
        vm.assertEq(uint256(token.decimals()), 6);
        vm.assertEq(bridge.getRequiredSigners(), 2);
        vm.assertTrue(bridge.getSignerStatus(vm.addr(1)));
        vm.assertFalse(bridge.getSignerStatus(vm.addr(4)));
    }

    function test_depositsWhatArrives() external {
        _assertDeposit(token, 1000, 1000);
        FeeToken feeToken = new FeeToken("", "", 18, 100);
        bridge = newBridge(address(feeToken));
        _assertDeposit(feeToken, 1000, 990);
        withdraw(claimOf(ALICE, 990, BLOCK_HASH));
        vm.assertEq(abi.encode(feeToken.balanceOf(ALICE), feeToken.balanceOf(address(bridge))), abi.encode(981, 0));
    }

    function test_movesATokenWithoutReturnValues() external {
        NoReturnToken usdt = new NoReturnToken(6);
        bridge = newBridge(address(usdt));
        usdt.mint(address(this), 5);
        usdt.approve(address(bridge), 5);
        bridge.deposit(5, ALICE);
        withdraw(claimOf(BOB, 5, BLOCK_HASH));
        vm.assertEq(usdt.balanceOf(BOB), 5);
    }

    function test_refusesEmptyDeposits() external {
        vm.expectRevert(ITrufBridge.InvalidDepositAmount.selector);
        bridge.deposit(0, ALICE);
        vm.expectRevert(ITrufBridge.ZeroAddress.selector);
        bridge.deposit(1, address(0));
    }

    function test_aTokensHookCannotDepositOrWithdrawTwice() external {
        HookToken hooked = new HookToken();
        bridge = newBridge(address(hooked));
        hooked.mint(address(this), 10);
        hooked.approve(address(bridge), 10);
        hooked.arm(address(bridge), abi.encodeCall(bridge.deposit, (1, ALICE)));
        bridge.deposit(10, ALICE);
        vm.assertEq(bytes4(hooked.answer()), bytes32(ReentrancyGuard.ReentrancyGuardReentrantCall.selector));

        BatchClaimer.Claim memory claim = claimOf(ALICE, 5, BLOCK_HASH);
        hooked.arm(address(bridge), withdrawCall(claim));
        withdraw(claim);
        vm.assertEq(bytes4(hooked.answer()), bytes32(ITrufBridge.AlreadyProcessed.selector));
    }

    function testFuzz_anyonePaysTheRecipientOnce(uint96 amount) external {
        BatchClaimer.Claim memory claim = claimOf(ALICE, amount, BLOCK_HASH);
        vm.assertFalse(bridge.isClaimed(ALICE, amount, BLOCK_HASH));
        vm.expectEmit(address(bridge));
        emit ITrufBridge.Withdraw(ALICE, amount, BLOCK_HASH);
        vm.prank(STRANGER);
        withdraw(claim);
        vm.assertEq(token.balanceOf(ALICE), amount);
        vm.assertTrue(bridge.isClaimed(ALICE, amount, BLOCK_HASH));

        signWith(claim, hex"0203");
        _assertRefused(claim, ITrufBridge.AlreadyProcessed.selector);
        bridge.setSigner(vm.addr(2), false);
        _assertRefused(claim, ITrufBridge.AlreadyProcessed.selector);
    }

    function test_aFailedTransferLeavesTheClaimOpen() external {
        bridge = newBridge(address(new FalseToken()));
        _assertRefused(claimOf(ALICE, 5, BLOCK_HASH), bytes4(keccak256("SafeERC20FailedOperation(address)")));
        vm.assertFalse(bridge.isClaimed(ALICE, 5, BLOCK_HASH));
    }

    function test_refusesAWrongLeaf() external {
        address otherBridge = address(newBridge(address(token)));
        for (uint256 field; field < 5; ++field) {
            BatchClaimer.Claim memory claim = claimOf(ALICE, 5, BLOCK_HASH);
            if (field == 0) claim.recipient = BOB;
            if (field == 1) claim.amount = 6;
            if (field == 2) claim.kwilBlockHash = keccak256("another block");
            if (field == 3) claim.bridge = otherBridge;
            if (field == 4) claim.proof[0] = 0;
            _assertRefused(claim, ITrufBridge.InvalidMerkleProof.selector);
        }
    }

    function test_refusesWhatWouldHaltTheNode() external {
        _assertRefused(claimOf(address(0), 5, BLOCK_HASH), ITrufBridge.ZeroAddress.selector);
        _assertRefused(claimOf(ALICE, 5, 0), ITrufBridge.ZeroBlockHash.selector);
    }

    function test_needsAQuorumOfDistinctSigners() external {
        BatchClaimer.Claim memory claim = claimOf(ALICE, 5, BLOCK_HASH);
        bytes[3] memory tooFew = [bytes(""), hex"01", hex"0104"];
        for (uint256 i; i < tooFew.length; ++i) {
            signWith(claim, tooFew[i]);
            _assertRefused(claim, ITrufBridge.InvalidSignatures.selector);
        }
        signWith(claim, hex"010401");
        _assertRefused(claim, ITrufBridge.RepeatedSigner.selector);

        signWith(claim, hex"030401");
        withdraw(claim);
        vm.assertEq(token.balanceOf(ALICE), 5);
    }

    function test_refusesSignaturesOfAnotherRootOrFromTheSafePath() external {
        BatchClaimer.Claim memory claim = claimOf(ALICE, 5, BLOCK_HASH);
        claim.signatures = claimOf(BOB, 5, BLOCK_HASH).signatures;
        _assertRefused(claim, ITrufBridge.InvalidSignatures.selector);
        claim = claimOf(ALICE, 5, BLOCK_HASH);
        claim.signatures[0].v += 4;
        _assertRefused(claim, ECDSA.ECDSAInvalidSignature.selector);
    }

    function test_refusesTheHighTwinOfASignature() external {
        BatchClaimer.Claim memory claim = claimOf(ALICE, 5, BLOCK_HASH);
        ITrufBridge.Signature memory low = claim.signatures[1];
        claim.signatures[1] = ITrufBridge.Signature(55 - low.v, low.r, bytes32(CURVE_ORDER - uint256(low.s)));
        _assertRefused(claim, ECDSA.ECDSAInvalidSignatureS.selector);
    }

    function test_theThresholdIsNeverZero() external {
        vm.expectRevert(ITrufBridge.ZeroThreshold.selector);
        bridge.setRequiredSigners(0);
        vm.expectRevert(ITrufBridge.ZeroThreshold.selector);
        this.deploy(token, 0);

        vm.etch(STRANGER, address(bridge).code);
        bridge = TrufBridge(STRANGER);
        _assertRefused(claimOf(ALICE, 0, BLOCK_HASH), ITrufBridge.ZeroThreshold.selector);
    }

    function test_countsEachSignerOnce() external {
        vm.expectEmit(address(bridge));
        emit ITrufBridge.SignerSet(vm.addr(1), true);
        bridge.setSigner(vm.addr(1), true);
        bridge.setSigner(vm.addr(4), false);
        vm.expectEmit(address(bridge));
        emit ITrufBridge.RequiredSignersSet(3);
        bridge.setRequiredSigners(3);

        bridge.setSigner(vm.addr(1), false);
        vm.expectRevert(abi.encodeWithSelector(ITrufBridge.ThresholdUnreachable.selector, 3, 2));
        bridge.setRequiredSigners(3);
        bridge.setRequiredSigners(2);
        _assertRefused(claimOf(ALICE, 5, BLOCK_HASH), ITrufBridge.InvalidSignatures.selector);
    }

    function test_refusesZeroAddresses() external {
        vm.expectRevert(ITrufBridge.ZeroAddress.selector);
        bridge.setSigner(address(0), true);
        vm.expectRevert(ITrufBridge.ZeroAddress.selector);
        this.deploy(IERC20(address(0)), 1);
    }

    function test_onlyTheOwnerChangesSigners() external {
        expectOwnerOnly();
        bridge.setSigner(STRANGER, true);
        expectOwnerOnly();
        bridge.setRequiredSigners(1);
    }

    function test_alwaysHasAnOwner() external {
        assertAlwaysOwned(bridge);
    }

    function test_oneDeployerGivesEachChainAnotherAddress() external {
        uint256 snapshot = vm.snapshotState();
        TrufBridgeDeployer first = this.deploy(token, 1);
        TrufBridge firstBridge = first.bridge();
        vm.assertEq(firstBridge.owner(), ALICE);

        vm.revertToState(snapshot);
        vm.chainId(5031);
        TrufBridgeDeployer second = this.deploy(token, 1);
        vm.assertEq(address(second), address(first));
        vm.assertTrue(address(second.bridge()) != address(firstBridge));
    }

    function deploy(IERC20 bridged, uint256 requiredSigners) external returns (TrufBridgeDeployer) {
        return new TrufBridgeDeployer(ALICE, bridged, validators(), requiredSigners);
    }

    function _assertDeposit(TestToken bridged, uint256 sent, uint256 credited) private {
        bridged.mint(address(this), sent);
        bridged.approve(address(bridge), sent);
        vm.expectEmit(address(bridge));
        emit ITrufBridge.Deposit(ALICE, credited);
        bridge.deposit(sent, ALICE);
    }

    function _assertRefused(BatchClaimer.Claim memory claim, bytes4 selector) private {
        vm.expectPartialRevert(selector);
        withdraw(claim);
    }
}
