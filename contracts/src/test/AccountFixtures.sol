// SPDX-License-Identifier: Apache-2.0
pragma solidity 0.8.37;

import {ERC1155} from "@openzeppelin/contracts/token/ERC1155/ERC1155.sol";
import {ERC721} from "@openzeppelin/contracts/token/ERC721/ERC721.sol";
import {Address} from "@openzeppelin/contracts/utils/Address.sol";
import {ECDSA} from "@openzeppelin/contracts/utils/cryptography/ECDSA.sol";
import {SignatureChecker} from "@openzeppelin/contracts/utils/cryptography/SignatureChecker.sol";

/// @notice Everything that a callee can do to its caller.
contract CalleeProbe {
    event Reached(address sender, uint256 gasLeft);

    function reach() external payable {
        emit Reached(msg.sender, gasleft());
    }

    function fail(string calldata reason) external pure {
        revert(reason);
    }

    function divide(uint256 a, uint256 b) external pure returns (uint256) {
        return a / b;
    }

    function burnAllGas() external pure {
        assembly {
            invalid()
        }
    }

    /// @dev Succeeds, as a token would, with almost nothing left.
    function burnMostGas() external view {
        while (gasleft() > 200) {}
    }

    /// @dev Leaves its callers the least gas with which to copy the most revert data.
    function burnThenRevert(uint256 size) external view {
        while (gasleft() > 600) {}
        assembly {
            revert(0, size)
        }
    }

    function answer(uint256 firstWord, uint256 size, bool reverts) external pure {
        assembly {
            mstore(0, firstWord)
            if reverts { revert(0, size) }
            return(0, size)
        }
    }

    function forward(address to, bytes calldata data) external {
        Address.functionCall(to, data);
    }

    /// @dev With the 2,300 gas that WETH's withdraw() gives.
    function payWithStipend(address payable to) external payable {
        to.transfer(msg.value);
    }

    /// @dev How USDC and Permit2 check a permit: by ecrecover, or by ERC-1271 once the owner has code.
    function acceptsPermit(address owner, bytes32 hash, bytes calldata signature) external view returns (bool) {
        return SignatureChecker.isValidSignatureNow(owner, hash, signature);
    }
}

contract SafeMint721 is ERC721("Safe mint", "SAFE") {
    function mint(address to, uint256 id) external {
        _safeMint(to, id);
    }
}

contract SafeMint1155 is ERC1155("") {
    function mint(address to, uint256[] calldata ids, uint256[] calldata amounts) external {
        _mintBatch(to, ids, amounts, "");
    }
}

/// @notice An ERC-1271 account that takes its owner's signature, and reverts on one that it cannot read.
contract OwnedAccount {
    address private immutable _owner;

    constructor(address owner) {
        _owner = owner;
    }

    function isValidSignature(bytes32 hash, bytes calldata signature) external view returns (bytes4) {
        return ECDSA.recover(hash, signature) == _owner ? this.isValidSignature.selector : bytes4(0);
    }
}

contract OwnedAccountFactory {
    function create(address owner) external returns (address) {
        return address(new OwnedAccount{salt: 0}(owner));
    }
}

/// @notice Has the interface of the OP Stack's gas price oracle, and answers with the hash of what it was given.
contract HashingGasPriceOracle {
    function getL1Fee(bytes memory transaction) external pure returns (uint256) {
        return uint256(keccak256(transaction));
    }
}
