// SPDX-License-Identifier: Apache-2.0
pragma solidity 0.8.37;

import {KeysteadAccountV2} from "./KeysteadAccountV2.sol";

/// @notice Stands in for a wallet's code in a simulation, and is never deployed. Unlike relay(), it reverts when the
/// fee or a call fails, so that a node's gas estimate is enough for all of them to succeed.
contract DryRun is KeysteadAccountV2 {
    error FeeFailed(bytes reason);
    error CallFailed(uint256 index, bytes reason);

    /// @param earlier Transactions that will be mined first. One that fails is left out, as it would have no effect.
    /// @param fee At most one call, which gets at most feeGas.
    function dryRun(Call[][] calldata earlier, Call[] calldata fee, uint256 feeGas, Call[] calldata calls)
        external
        onlySelf
    {
        for (uint256 i = 0; i < earlier.length; ++i) {
            uint256 gasBefore = gasleft();
            bool ran = _callSelf(abi.encodeCall(this.runCalls, (earlier[i])), gasBefore);
            // An estimate looks for the least gas that does not revert, and must not save gas by starving these.
            require(ran || !(_usedNearlyAll(gasBefore, gasBefore) || _stepRanOut()), RanOutOfGas());
        }
        if (fee.length != 0) _payOrRevert(fee[0], feeGas);
        for (uint256 i = 0; i < calls.length; ++i) {
            (bool ok, bytes memory reason) = _run(calls[i]);
            if (!ok) revert CallFailed(i, reason);
        }
    }

    function _payOrRevert(Call calldata fee, uint256 feeGas) private {
        uint256 gasBefore = gasleft();
        if (_callSelf(abi.encodeCall(this.payFee, (fee)), feeGas)) return;
        bool ranOut = _usedNearlyAll(gasBefore, feeGas < gasBefore ? feeGas : gasBefore);
        revert FeeFailed(ranOut ? abi.encodeWithSelector(RanOutOfGas.selector) : _revertData());
    }

    function _stepRanOut() private pure returns (bool) {
        return bytes4(_revertData()) == RanOutOfGas.selector;
    }
}
