// SPDX-License-Identifier: Apache-2.0
pragma solidity 0.8.37;

// Tokens of every kind that an indexer meets. Anyone may mint and move anyone's holdings.

contract Coin {
    event Transfer(address indexed from, address indexed to, uint256 amount);

    mapping(address => uint256) internal held;

    function name() external pure virtual returns (string memory) {
        return "Plain Coin";
    }

    function symbol() external pure returns (string memory) {
        return "USDC";
    }

    function decimals() external pure returns (uint8) {
        return 6;
    }

    function balanceOf(address holder) public view virtual returns (uint256) {
        return held[holder];
    }

    function mint(address to, uint256 amount) public virtual {
        held[to] += amount;
        emit Transfer(address(0), to, amount);
    }

    /// Mints one unit to each of `count` consecutive addresses.
    function airdrop(uint160 first, uint160 count) external {
        for (uint160 i = 0; i < count; i++) mint(address(first + i), 1);
    }

    function move(address from, address to, uint256 amount) public virtual {
        held[from] -= amount;
        held[to] += amount;
        emit Transfer(from, to, amount);
    }
}

/// Announces the whole amount and delivers 99% of it.
contract FeeCoin is Coin {
    function move(address from, address to, uint256 amount) public override {
        super.move(from, to, amount);
        held[to] -= amount / 100;
    }
}

contract RebasingCoin is Coin {
    uint256 private unitsPerShare = 1;
    uint256 private shares = 1;

    function rebase(uint256 units, uint256 perShares) external {
        (unitsPerShare, shares) = (units, perShares);
    }

    function balanceOf(address holder) public view override returns (uint256) {
        return (held[holder] * unitsPerShare) / shares;
    }
}

/// Like WETH9, or with `announce` like the wrappers that add a Transfer.
contract WrappedCoin is Coin {
    event Deposit(address indexed holder, uint256 amount);
    event Withdrawal(address indexed holder, uint256 amount);

    function wrap(address holder, uint256 amount, bool announce) external {
        held[holder] += amount;
        emit Deposit(holder, amount);
        if (announce) emit Transfer(address(0), holder, amount);
    }

    function unwrap(address holder, uint256 amount, bool announce) external {
        held[holder] -= amount;
        emit Withdrawal(holder, amount);
        if (announce) emit Transfer(holder, address(0), amount);
    }
}

/// Emits any log, and gives any answer to any call.
contract Impostor {
    enum Manner {
        Answer,
        Revert,
        Loop,
        Invalid,
        Flood
    }

    mapping(bytes4 => bytes) private answers;
    Manner private manner;

    function answer(uint32 selector, bytes calldata output) external {
        answers[bytes4(selector)] = output;
    }

    function behave(uint8 manner_) external {
        manner = Manner(manner_);
    }

    function announce(uint256 topics, uint256[4] calldata t, bytes memory data) external {
        (uint256 a, uint256 b, uint256 c, uint256 d) = (t[0], t[1], t[2], t[3]);
        assembly {
            switch topics
            case 1 { log1(add(data, 32), mload(data), a) }
            case 2 { log2(add(data, 32), mload(data), a, b) }
            case 3 { log3(add(data, 32), mload(data), a, b, c) }
            default { log4(add(data, 32), mload(data), a, b, c, d) }
        }
    }

    fallback(bytes calldata) external returns (bytes memory) {
        require(manner != Manner.Revert, "rate limit exceeded: batch too large");
        while (manner == Manner.Loop) {}
        if (manner == Manner.Invalid) assembly { invalid() }
        if (manner == Manner.Flood) assembly { return(0, 600000) }
        return answers[msg.sig];
    }
}

/// Announces a transfer and leaves no code behind.
contract Vanisher {
    event Transfer(address indexed from, address indexed to, uint256 amount);

    constructor(address to) {
        emit Transfer(address(0), to, 1000);
        assembly { return(0, 0) }
    }
}

contract Collection {
    event Transfer(address indexed from, address indexed to, uint256 indexed id);

    string public constant name = "Kittens";
    string public constant symbol = "KIT";
    mapping(uint256 => string) public tokenURI;
    mapping(uint256 => address) private owners;

    function ownerOf(uint256 id) external view returns (address owner) {
        require((owner = owners[id]) != address(0));
    }

    /// Mints, moves or, to the zero address, burns.
    function give(address to, uint256 id) external {
        emit Transfer(owners[id], to, id);
        owners[id] = to;
    }

    function safeTransferFrom(address from, address to, uint256 id) external {
        require(from == msg.sender && from == owners[id]);
        emit Transfer(from, to, id);
        owners[id] = to;
    }

    function describe(uint256 id, string calldata uri) external {
        tokenURI[id] = uri;
    }
}

contract Editions {
    event TransferSingle(address indexed by, address indexed from, address indexed to, uint256 id, uint256 amount);
    event TransferBatch(address indexed by, address indexed from, address indexed to, uint256[] ids, uint256[] amounts);

    mapping(address => mapping(uint256 => uint256)) public balanceOf;
    mapping(uint256 => string) public uri;

    /// Mints `amount` each of `count` consecutive ids.
    function mintRun(address to, uint256 first, uint256 count, uint256 amount) external {
        uint256[] memory ids = new uint256[](count);
        uint256[] memory amounts = new uint256[](count);
        for (uint256 i = 0; i < count; i++) {
            (ids[i], amounts[i]) = (first + i, amount);
            balanceOf[to][first + i] += amount;
        }
        emit TransferBatch(msg.sender, address(0), to, ids, amounts);
    }

    function move(address from, address to, uint256 id, uint256 amount) external {
        balanceOf[from][id] -= amount;
        balanceOf[to][id] += amount;
        emit TransferSingle(msg.sender, from, to, id, amount);
    }

    function describe(uint256 id, string calldata uri_) external {
        uri[id] = uri_;
    }
}

/// The part of Chainlink's aggregator that gives a price.
contract PriceFeed {
    uint8 public constant decimals = 8;
    int256 private price;
    uint256 private updatedAt;

    function report(int256 price_, uint256 updatedAt_) external {
        (price, updatedAt) = (price_, updatedAt_);
    }

    function latestRoundData() external view returns (uint80, int256, uint256, uint256, uint80) {
        return (1, price, updatedAt, updatedAt, 1);
    }
}

/// Makes a long history cheaply. Its first transfers fund the holders, and the rest go between them.
contract BusyCoin is Coin {
    function scatter(uint256 first, uint256 count, uint256 holders) external {
        for (uint256 i = first; i < first + count; i++) {
            uint256 dice = uint256(keccak256(abi.encode(i)));
            if (i < holders) mint(holder(i), 1e24);
            else move(holder(dice % holders), holder((dice >> 64) % holders), (dice >> 200) + 1);
        }
    }

    function holder(uint256 index) public pure returns (address) {
        return address(uint160(uint256(keccak256(abi.encode("holder", index)))));
    }
}
