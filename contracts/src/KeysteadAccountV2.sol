// SPDX-License-Identifier: Apache-2.0
pragma solidity 0.8.37;

import {IERC20} from "@openzeppelin/contracts/token/ERC20/IERC20.sol";
import {Errors} from "@openzeppelin/contracts/utils/Errors.sol";
import {LowLevelCall} from "@openzeppelin/contracts/utils/LowLevelCall.sol";
import {KeysteadAccount} from "./KeysteadAccount.sol";

/// @notice The second version of the account. An order can say how much gas its fee gets, a token that answers false
/// fails the calls, and the wallet's own batch leaves a log.
/// @dev The order's type, its domain and the storage are the first version's, so an order that was signed for that one
/// runs here, and only once across both.
contract KeysteadAccountV2 is KeysteadAccount {
    /// @dev A call to a wallet without code succeeds too, so only this log shows that a batch ran.
    event BatchRan();

    error TokenRefused(address token);
    error RanOutOfGas();

    /// @notice Runs an order that the wallet signed. Anyone may submit it.
    /// @dev The low 128 bits of order.gas are for the calls, and the high 128 for the fee, where zero means FEE_GAS.
    /// The first version can never pass its gas check with high bits set, so it cannot run such an order short of gas.
    function relay(Order calldata order, bytes calldata signature) external override {
        require(_rawSignatureValidation(_digest(order), signature), InvalidOrderSignature());
        require(!isSpent(order.nonce), NonceSpent(order.nonce));
        require(block.timestamp <= order.deadline, OrderExpired(order.deadline));
        require(order.fee.length <= 1, TooManyFees());
        _storage().spent[order.nonce] = true;

        // Whatever costs more for a larger order comes before the gas check.
        bool hasFee = order.fee.length == 1;
        bytes memory payment = hasFee ? abi.encodeCall(this.payFee, (order.fee[0])) : bytes("");
        bytes memory batch = abi.encodeCall(this.runCalls, (order.calls));

        uint256 callsGas = uint128(order.gas);
        uint256 feeGas = order.gas >> 128 == 0 ? FEE_GAS : order.gas >> 128;
        _requireGas(callsGas + (hasFee ? feeGas : 0));

        bool feePaid = !hasFee || _callSelf(payment, feeGas);
        bool success = feePaid && _callSelf(batch, callsGas);
        emit Relayed(order.nonce, feePaid, success, success ? bytes("") : _revertData());
    }

    /// @dev A step of relay().
    function runCalls(Call[] calldata calls) external override onlySelf {
        _runAll(calls);
    }

    /// @notice Runs the calls of a transaction that the wallet sends to itself. All take effect, or none.
    function runBatch(Call[] calldata calls) external onlySelf {
        _runAll(calls);
        emit BatchRan();
    }

    function _runAll(Call[] calldata calls) private {
        for (uint256 i = 0; i < calls.length; ++i) {
            (bool ok, bytes memory reason) = _run(calls[i]);
            if (!ok) LowLevelCall.bubbleRevert(reason);
        }
    }

    /// @dev The EVM gives no reason when a call lacks ether or gas, so those two are worked out here.
    function _run(Call calldata next) internal returns (bool, bytes memory reason) {
        uint256 gasBefore = gasleft();
        (bool ok, bytes32 result,) = LowLevelCall.callReturn64Bytes(next.to, next.value, next.data);
        uint256 size = LowLevelCall.returnDataSize();
        if (ok) {
            bool refused = size == 32 && result == 0 && _answersWithSuccess(bytes4(next.data));
            return refused ? (false, abi.encodeWithSelector(TokenRefused.selector, next.to)) : (true, reason);
        }
        if (size != 0) return (false, _revertData());
        if (next.value > address(this).balance) {
            reason = abi.encodeWithSelector(Errors.InsufficientBalance.selector, address(this).balance, next.value);
        } else if (_usedNearlyAll(gasBefore, gasBefore)) {
            reason = abi.encodeWithSelector(RanOutOfGas.selector);
        }
        return (false, reason);
    }

    /// @dev Each frame above the one that ran out keeps a 64th (EIP-150), so a little of the gas always comes back.
    function _usedNearlyAll(uint256 gasBefore, uint256 given) internal view returns (bool) {
        return gasleft() + given - given / 8 < gasBefore;
    }

    function _answersWithSuccess(bytes4 selector) private pure returns (bool) {
        return selector == IERC20.transfer.selector || selector == IERC20.transferFrom.selector
            || selector == IERC20.approve.selector;
    }

    /// @dev A call is given at most 63/64 of the gas left (EIP-150), and gets less than it asks for without an error.
    /// What starting the two steps costs is measured, so they get their gas under any fork's prices. If a fork made the
    /// event cost more than RESERVED_GAS, relay() would revert as a whole, and a higher gas limit would cure that.
    function _requireGas(uint256 promised) private {
        uint256 gasBefore = gasleft();
        _callSelf("", gasBefore);
        uint256 oneStart = gasBefore - gasleft();
        require(gasleft() >= promised + promised / 63 + 2 * oneStart + RESERVED_GAS, NotEnoughGas());
    }
}
