// SPDX-License-Identifier: Apache-2.0
pragma solidity 0.8.37;

// The tokens of the benchmark of the indexer's cost.

/// Its holders are numbered, and Postgres can compute the same addresses. A range is every `step`th number from `first`.
contract NumberedCoin {
    event Transfer(address indexed from, address indexed to, uint256 amount);

    string public constant name = "Numbered Coin";
    string public constant symbol = "NUM";
    uint8 public constant decimals = 6;

    mapping(address => uint256) private shares;
    uint256 private unitsPerShare = 1;

    constructor() {
        shares[msg.sender] = 1e30;
    }

    function balanceOf(address account) public view returns (uint256) {
        return shares[account] * unitsPerShare;
    }

    /// Gives balances with no log, as if they had arrived before the blocks that an indexer reads.
    function fund(uint64 first, uint64 count, uint64 step) external {
        for (uint64 i = 0; i < count; i++) shares[holder(first + i * step)] = 1000 + first + i * step;
    }

    /// Pays one share to each.
    function pay(uint64 first, uint64 count, uint64 step) external {
        shares[msg.sender] -= count;
        for (uint64 i = 0; i < count; i++) {
            address to = holder(first + i * step);
            shares[to]++;
            emit Transfer(msg.sender, to, unitsPerShare);
        }
    }

    /// Doubles every balance with no log.
    function rebase() external {
        unitsPerShare *= 2;
    }

    /// The sum of the balances, each multiplied by the first four bytes of its holder's address.
    function checksum(uint64 first, uint64 count, uint64 step) external view returns (uint256 sum) {
        for (uint64 i = 0; i < count; i++) {
            address account = holder(first + i * step);
            sum += balanceOf(account) * uint32(bytes4(bytes20(account)));
        }
    }

    function holder(uint64 number) private pure returns (address) {
        return address(bytes20(sha256(abi.encodePacked(number))));
    }
}

contract AirdroppedCoin {
    event Transfer(address indexed from, address indexed to, uint256 amount);

    enum Manner {
        Answer,
        Revert,
        Loop
    }

    Manner private immutable manner;
    mapping(address => uint256) private held;

    constructor(Manner manner_) {
        manner = manner_;
    }

    modifier inItsManner() {
        require(manner != Manner.Revert);
        while (manner == Manner.Loop) {}
        _;
    }

    function name() external view inItsManner returns (string memory) {
        return "Claim your reward";
    }

    function symbol() external view inItsManner returns (string memory) {
        return "GIFT";
    }

    function decimals() external view inItsManner returns (uint8) {
        return 18;
    }

    function balanceOf(address account) external view inItsManner returns (uint256) {
        return held[account];
    }

    function mint(address to, uint256 amount) external {
        held[to] += amount;
        emit Transfer(address(0), to, amount);
    }
}

/// Makes tokens that are minimal proxies (ERC-1167). Of every 50, one reverts and one loops when it is read.
contract Airdropper {
    address private immutable answering = address(new AirdroppedCoin(AirdroppedCoin.Manner.Answer));
    address private immutable reverting = address(new AirdroppedCoin(AirdroppedCoin.Manner.Revert));
    address private immutable looping = address(new AirdroppedCoin(AirdroppedCoin.Manner.Loop));

    AirdroppedCoin[] private tokens;

    function make(uint256 count) external {
        for (uint256 i = 0; i < count; i++) {
            uint256 place = tokens.length % 50;
            address target = place == 7 ? reverting : place == 8 ? looping : answering;
            bytes memory code = abi.encodePacked(
                hex"3d602d80600a3d3981f3363d3d373d3d3d363d73", target, hex"5af43d82803e903d91602b57fd5bf3"
            );
            AirdroppedCoin token;
            assembly { token := create(0, add(code, 32), mload(code)) }
            tokens.push(token);
        }
    }

    function drop(address to, uint256 first, uint256 count) external {
        for (uint256 i = first; i < first + count; i++) tokens[i].mint(to, i + 1);
    }
}
