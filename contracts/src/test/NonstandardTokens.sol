// SPDX-License-Identifier: Apache-2.0
pragma solidity 0.8.37;

// Tokens that announce transfers in other ways than the standards prescribe. Anyone may mint and move anyone's holdings.

/// Has nothing indexed, like CryptoKitties.
contract UnindexedCollection {
    event Transfer(address from, address to, uint256 id);

    mapping(uint256 => address) private owners;
    mapping(address => uint256) public balanceOf;

    function ownerOf(uint256 id) external view returns (address owner) {
        require((owner = owners[id]) != address(0));
    }

    function give(address to, uint256 id) external {
        announce(owners[id], to, id);
        if (owners[id] != address(0)) balanceOf[owners[id]]--;
        balanceOf[to]++;
        owners[id] = to;
    }

    function announce(address from, address to, uint256 id) public virtual {
        emit Transfer(from, to, id);
    }
}

/// Indexes the addresses but not the id, as drafts of ERC-721 did, so that its log is the same as ERC-20's.
contract DraftCollection is UnindexedCollection {
    function announce(address from, address to, uint256 id) public override {
        bytes32 name = Transfer.selector;
        assembly {
            mstore(0, id)
            log3(0, 32, name, from, to)
        }
    }
}

contract UnindexedCoin {
    event Transfer(address from, address to, uint256 amount);

    uint8 public constant decimals = 8;
    mapping(address => uint256) public balanceOf;

    function mint(address to, uint256 amount) external {
        balanceOf[to] += amount;
        emit Transfer(address(0), to, amount);
    }
}

/// Mints and burns without a Transfer, like DSToken.
contract QuietMintCoin {
    event Mint(address indexed holder, uint256 amount);
    event Burn(address indexed holder, uint256 amount);

    uint8 public constant decimals = 18;
    mapping(address => uint256) public balanceOf;

    function mint(address to, uint256 amount) external {
        balanceOf[to] += amount;
        emit Mint(to, amount);
    }

    function burn(address from, uint256 amount) external {
        balanceOf[from] -= amount;
        emit Burn(from, amount);
    }
}

/// ERC-2309. Only the ids below `supply` exist, whatever it announces.
contract ConsecutiveCollection {
    event ConsecutiveTransfer(uint256 indexed first, uint256 last, address indexed from, address indexed to);

    address private owner;
    uint256 private supply;

    function mint(address to, uint256 first, uint256 last, uint256 supply_) external {
        (owner, supply) = (to, supply_);
        emit ConsecutiveTransfer(first, last, address(0), to);
    }

    function ownerOf(uint256 id) external view returns (address) {
        require(id < supply);
        return owner;
    }
}

/// Has the events of CryptoPunks, including the one that forgets who made an accepted bid.
contract PunkCollection {
    event Assign(address indexed to, uint256 index);
    event Transfer(address indexed from, address indexed to, uint256 count);
    event PunkTransfer(address indexed from, address indexed to, uint256 index);
    event PunkBought(uint256 indexed index, uint256 price, address indexed from, address indexed to);

    uint8 public constant decimals = 0;
    mapping(uint256 => address) public punkIndexToAddress;
    mapping(address => uint256) public balanceOf;

    function assign(address to, uint256 index) external {
        punkIndexToAddress[index] = to;
        balanceOf[to]++;
        emit Assign(to, index);
    }

    function give(address to, uint256 index) external {
        emit PunkTransfer(move(to, index), to, index);
    }

    function sell(address to, uint256 index, bool byBid) external {
        emit PunkBought(index, 1 ether, move(to, index), byBid ? address(0) : to);
    }

    function move(address to, uint256 index) private returns (address from) {
        from = punkIndexToAddress[index];
        punkIndexToAddress[index] = to;
        balanceOf[from]--;
        balanceOf[to]++;
        emit Transfer(from, to, 1);
    }
}

/// The least that counts as a token. Everyone holds one unit.
contract DustToken {
    event Transfer(address indexed from, address indexed to, uint256 amount);

    constructor(address to) {
        emit Transfer(address(0), to, 1);
    }

    function balanceOf(address) external pure returns (uint256) {
        return 1;
    }
}

contract DustFactory {
    function send(address to, uint256 tokens) external {
        for (uint256 i = 0; i < tokens; i++) new DustToken(to);
    }
}
