// SPDX-License-Identifier: Apache-2.0
pragma solidity 0.8.37;

interface ICallFilter {
    function isValid(address wallet, address spender, address to, bytes calldata data) external view returns (bool);
}

/// @notice One list that answers a DappRegistry's `isAuthorised`. Anyone can edit it. For tests and benchmarks only.
contract TestRegistry {
    struct Listing {
        ICallFilter filter;
        uint64 since;
    }

    mapping(address wallet => bool) public optedOut;
    mapping(address dapp => Listing) public listings;

    function list(address[] calldata dapps, ICallFilter filter) external {
        for (uint256 i = 0; i < dapps.length; ++i) {
            listings[dapps[i]] = Listing(filter, uint64(block.timestamp));
        }
    }

    function optOut(address wallet) external {
        optedOut[wallet] = true;
    }

    function isAuthorised(address wallet, address spender, address to, bytes calldata data) external view returns (bool) {
        Listing memory listing = listings[spender];
        if (optedOut[wallet] || listing.since == 0 || listing.since > block.timestamp) return false;
        return address(listing.filter) == address(0) || listing.filter.isValid(wallet, spender, to, data);
    }
}

/// @notice Allows approvals of the dapp, and deposits into it that credit the wallet, until it is paused.
contract TestDepositFilter is ICallFilter {
    bytes4 private constant APPROVE = bytes4(keccak256("approve(address,uint256)"));
    bytes4 private constant DEPOSIT = bytes4(keccak256("deposit(address,uint256,address,uint16)"));

    bool public paused;

    function pause() external {
        paused = true;
    }

    function isValid(address wallet, address, address, bytes calldata data) external view returns (bool) {
        if (paused) return false;
        if (bytes4(data) != DEPOSIT) return bytes4(data) == APPROVE;
        return abi.decode(data[68:100], (address)) == wallet;
    }
}

/// @notice A collection from before ERC-165, in which item 0 has an owner.
contract TestEarlyCollection {
    function ownerOf(uint256) external pure returns (address) {
        return address(1);
    }
}

/// @notice A collection that declares ERC-721, and has minted nothing yet.
contract TestEmptyCollection {
    function supportsInterface(bytes4 id) external pure returns (bool) {
        return id == 0x80ac58cd;
    }
}
