// SPDX-License-Identifier: Apache-2.0
pragma solidity 0.8.37;

import {Bytes} from "@openzeppelin/contracts/utils/Bytes.sol";
import {LowLevelCall} from "@openzeppelin/contracts/utils/LowLevelCall.sol";
import {SignatureChecker} from "@openzeppelin/contracts/utils/cryptography/SignatureChecker.sol";

/// @notice Asks a contract account, deployed (ERC-1271) or not yet (ERC-6492), whether a signature is its own.
/// @dev Never deployed: an eth_call runs the constructor, which returns the answer in place of code.
contract SignatureValidator {
    bytes32 private constant ERC6492_SUFFIX = 0x6492649264926492649264926492649264926492649264926492649264926492;

    constructor(address signer, bytes32 hash, bytes memory signature) {
        bool valid = _isWrapped(signature) ? _acceptsWrapped(signer, hash, signature) : _accepts(signer, hash, signature);
        assembly ("memory-safe") {
            mstore(0, valid)
            return(0, 0x20)
        }
    }

    function _isWrapped(bytes memory signature) private pure returns (bool) {
        return signature.length >= 32 && bytes32(Bytes.slice(signature, signature.length - 32)) == ERC6492_SUFFIX;
    }

    /// @dev Reverts if the wrapper cannot be decoded.
    function _acceptsWrapped(address signer, bytes32 hash, bytes memory wrapped) private returns (bool) {
        (address factory, bytes memory prepare, bytes memory signature) = abi.decode(wrapped, (address, bytes, bytes));
        if (_accepts(signer, hash, signature)) return true;
        return LowLevelCall.callNoReturn(factory, prepare) && _accepts(signer, hash, signature);
    }

    /// @dev The code check keeps out the identity precompile, whose echo of the call starts with the magic value.
    function _accepts(address signer, bytes32 hash, bytes memory signature) private view returns (bool) {
        return signer.code.length > 0 && SignatureChecker.isValidERC1271SignatureNow(signer, hash, signature);
    }
}
