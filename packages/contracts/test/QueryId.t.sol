// SPDX-License-Identifier: Apache-2.0
pragma solidity ^0.8.24;

import {Query, TrufQuery} from "../contracts/TrufQuery.sol";
import {Consumer} from "./support/Consumer.sol";
import {ConsumerTest} from "./support/ConsumerTest.sol";
import {vm} from "./support/Test.sol";

contract QueryIdTest is ConsumerTest {
    /// @dev Each number is the start of what TypeScript's `getQueryId` gives for the same builder and arguments.
    function test_eachBuilderGivesTheIdOfItsTypeScriptTwin() external view {
        _assertId(latest().frozenAt(12), 0x53fe614afdad52b1);
        _assertId(TrufQuery.lastRecordBefore(PROVIDER, STREAM, 5), 0xdd23968c9735c658);
        _assertId(TrufQuery.firstRecord(PROVIDER, STREAM), 0x5f591f2aa1c21894);
        _assertId(TrufQuery.firstRecordAfter(PROVIDER, STREAM, 5), 0x0de56cc6bc000eda);
        _assertId(TrufQuery.priceAbove(PROVIDER, STREAM, 5, 1), 0x159cf0de9a2f98c9);
        _assertId(TrufQuery.priceBelow(PROVIDER, STREAM, 5, -1.5e18), 0x818c073e06c93117);
        _assertId(TrufQuery.valueInRange(PROVIDER, STREAM, 5, 0, 10e18), 0xe7468e8f46f72492);
        _assertId(TrufQuery.valueEquals(PROVIDER, STREAM, 5, 3e18, 0.05e18), 0x6f2762e29992d654);
        _assertId(TrufQuery.valueEquals(PROVIDER, STREAM, 5, 3e18, TrufQuery.NULL), 0x7b829b739cf732bf);
        _assertId(TrufQuery.highValue(PROVIDER, STREAM, 5, 6), 0xf16451e4bdc60734);
        _assertId(TrufQuery.lowValue(PROVIDER, STREAM, 5, 6), 0x632f56cba3265a90);
    }

    function _assertId(Query memory query, bytes8 start) private view {
        vm.assertEq(bytes8(query.id()), bytes32(start));
        assertAccepted(attest(query, 1, ""), query, Consumer.Form.SignerAndQuery);
    }
}
