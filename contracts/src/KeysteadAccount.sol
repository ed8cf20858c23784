// SPDX-License-Identifier: Apache-2.0
pragma solidity 0.8.37;

import {ERC7821} from "@openzeppelin/contracts/account/extensions/draft-ERC7821.sol";
import {IERC1271} from "@openzeppelin/contracts/interfaces/IERC1271.sol";
import {ERC1155Holder} from "@openzeppelin/contracts/token/ERC1155/utils/ERC1155Holder.sol";
import {IERC721Receiver} from "@openzeppelin/contracts/token/ERC721/IERC721Receiver.sol";
import {ERC721Holder} from "@openzeppelin/contracts/token/ERC721/utils/ERC721Holder.sol";
import {LowLevelCall} from "@openzeppelin/contracts/utils/LowLevelCall.sol";
import {MessageHashUtils} from "@openzeppelin/contracts/utils/cryptography/MessageHashUtils.sol";
import {SignerEIP7702} from "@openzeppelin/contracts/utils/cryptography/signers/SignerEIP7702.sol";

/// @notice The code that a wallet delegates to with EIP-7702, so that someone else can pay its gas.
/// @dev The wallet's own key is the only authority. There is no initializer to race for, and there are no immutables,
/// so the runtime code is the same at every address and on every chain. This version is deployed, so its bytecode must
/// never change. New deployments use KeysteadAccountV2.
contract KeysteadAccount is ERC7821, SignerEIP7702, IERC1271, ERC721Holder, ERC1155Holder {
    struct Call {
        address to;
        uint256 value;
        bytes data;
    }

    struct Order {
        Call[] calls; // All take effect, or none.
        Call[] fee; // At most one. It stays paid when the calls fail.
        uint256 nonce; // Any number not spent yet.
        uint256 deadline; // The last block timestamp at which the order holds.
        uint256 gas; // What the calls get, whatever gas limit the submitter chooses.
    }

    /// @custom:storage-location erc7201:keystead.storage.Account
    struct AccountStorage {
        mapping(uint256 nonce => bool) spent;
    }

    bytes32 private constant STORAGE_SLOT = 0x11ef5ce1fdd018f28460c08e388728c42d3d6d06c7a3fca96bd2b31fdec4f600;

    bytes32 private constant DOMAIN_TYPE =
        keccak256("EIP712Domain(string name,string version,uint256 chainId,address verifyingContract)");
    bytes32 private constant CALL_TYPE = keccak256("Call(address to,uint256 value,bytes data)");
    bytes32 private constant ORDER_TYPE = keccak256(
        "Order(Call[] calls,Call[] fee,uint256 nonce,uint256 deadline,uint256 gas)"
        "Call(address to,uint256 value,bytes data)"
    );

    uint256 internal constant FEE_GAS = 120_000;
    /// @dev Covers what relay() itself does after its gas check: two warm calls and the event.
    uint256 internal constant RESERVED_GAS = 30_000;
    uint256 private constant MAX_REVERT_DATA = 512;

    /// @param feePaid Also true for an order without a fee.
    /// @param revertData Why the fee failed, or else why the calls did.
    event Relayed(uint256 indexed nonce, bool feePaid, bool success, bytes revertData);

    error InvalidOrderSignature();
    error NonceSpent(uint256 nonce);
    error OrderExpired(uint256 deadline);
    error TooManyFees();
    error NotEnoughGas();
    error FeeRefused();
    error OnlySelf();

    modifier onlySelf() {
        require(msg.sender == address(this), OnlySelf());
        _;
    }

    receive() external payable {}

    /// @dev An account without code takes any call, such as a payment with a memo. Delegating must not change that.
    fallback() external payable {}

    /// @notice Runs an order that the wallet signed. Anyone may submit it.
    /// @dev Once the gas check has passed this never reverts, so an order that failed cannot be replayed into success.
    function relay(Order calldata order, bytes calldata signature) external virtual {
        require(_rawSignatureValidation(_digest(order), signature), InvalidOrderSignature());
        require(!isSpent(order.nonce), NonceSpent(order.nonce));
        require(block.timestamp <= order.deadline, OrderExpired(order.deadline));
        require(order.fee.length <= 1, TooManyFees());
        _storage().spent[order.nonce] = true;

        // Whatever costs more for a larger order comes before the gas check.
        bool hasFee = order.fee.length == 1;
        bytes memory payment = hasFee ? abi.encodeCall(this.payFee, (order.fee[0])) : bytes("");
        bytes memory batch = abi.encodeCall(this.runCalls, (order.calls));

        // A call is given at most 63/64 of the gas left (EIP-150), and gets less than it asks for without an error.
        uint256 promised = order.gas + (hasFee ? FEE_GAS : 0);
        require(gasleft() >= promised + promised / 63 + RESERVED_GAS, NotEnoughGas());

        bool feePaid = !hasFee || _callSelf(payment, FEE_GAS);
        bool success = feePaid && _callSelf(batch, order.gas);
        emit Relayed(order.nonce, feePaid, success, success ? bytes("") : _revertData());
    }

    /// @dev A step of relay(), in a frame of its own so that it can be undone. As in SafeERC20, a call with data must
    /// reach a contract, which returns true or nothing.
    function payFee(Call calldata fee) external onlySelf {
        (bool ok, bytes32 result,) = LowLevelCall.callReturn64Bytes(fee.to, fee.value, fee.data);
        if (!ok) LowLevelCall.bubbleRevert(_revertData());
        if (fee.data.length == 0) return;
        uint256 size = LowLevelCall.returnDataSize();
        require(size == 0 ? fee.to.code.length > 0 : size >= 32 && uint256(result) == 1, FeeRefused());
    }

    /// @dev A step of relay(). Unlike execute(), it takes the zero address literally and not as the account itself,
    /// so a relayed call means what the same call means in a plain transaction.
    function runCalls(Call[] calldata calls) external virtual onlySelf {
        for (uint256 i = 0; i < calls.length; ++i) {
            Call calldata next = calls[i];
            if (!LowLevelCall.callNoReturn(next.to, next.value, next.data)) LowLevelCall.bubbleRevert(_revertData());
        }
    }

    function isSpent(uint256 nonce) public view returns (bool) {
        return _storage().spent[nonce];
    }

    /// @dev Accepts the key's plain signature, since tokens check a permit this way once the wallet has code.
    function isValidSignature(bytes32 hash, bytes calldata signature) external view returns (bytes4) {
        return _rawSignatureValidation(hash, signature) ? IERC1271.isValidSignature.selector : bytes4(0xffffffff);
    }

    function supportsInterface(bytes4 id) public view override returns (bool) {
        return id == type(IERC1271).interfaceId || id == type(IERC721Receiver).interfaceId
            || super.supportsInterface(id);
    }

    function _digest(Order calldata order) internal view returns (bytes32) {
        bytes32 domain = keccak256(
            abi.encode(DOMAIN_TYPE, keccak256("Keystead Account"), keccak256("1"), block.chainid, address(this))
        );
        bytes32 message = keccak256(
            abi.encode(ORDER_TYPE, _hash(order.calls), _hash(order.fee), order.nonce, order.deadline, order.gas)
        );
        return MessageHashUtils.toTypedDataHash(domain, message);
    }

    function _hash(Call[] calldata calls) private pure returns (bytes32) {
        bytes32[] memory hashes = new bytes32[](calls.length);
        for (uint256 i = 0; i < calls.length; ++i) {
            Call calldata next = calls[i];
            hashes[i] = keccak256(abi.encode(CALL_TYPE, next.to, next.value, keccak256(next.data)));
        }
        return keccak256(abi.encodePacked(hashes));
    }

    /// @dev In assembly because Solidity's own call would copy the data again, after the gas check.
    function _callSelf(bytes memory data, uint256 gasLimit) internal returns (bool ok) {
        assembly ("memory-safe") {
            ok := call(gasLimit, address(), 0, add(data, 0x20), mload(data), 0, 0)
        }
    }

    /// @dev The start of the last call's output. Copying all of it would let the callee choose what that costs.
    function _revertData() internal pure returns (bytes memory data) {
        uint256 size = LowLevelCall.returnDataSize();
        data = new bytes(size < MAX_REVERT_DATA ? size : MAX_REVERT_DATA);
        assembly ("memory-safe") {
            returndatacopy(add(data, 0x20), 0, mload(data))
        }
    }

    function _storage() internal pure returns (AccountStorage storage state) {
        assembly {
            state.slot := STORAGE_SLOT
        }
    }
}
