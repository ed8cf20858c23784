// SPDX-License-Identifier: Apache-2.0
pragma solidity 0.8.37;

import {IERC20} from "@openzeppelin/contracts/token/ERC20/IERC20.sol";

/// @notice Answers false where other tokens revert, as ZRX does. The zero address cannot be approved.
contract FalseToken {
    event Transfer(address indexed from, address indexed to, uint256 amount);
    event Approval(address indexed owner, address indexed spender, uint256 amount);

    mapping(address => uint256) public balanceOf;
    mapping(address => mapping(address => uint256)) public allowance;

    function mint(address to, uint256 amount) external {
        balanceOf[to] += amount;
    }

    function transfer(address to, uint256 amount) external returns (bool) {
        return _move(msg.sender, to, amount);
    }

    function transferFrom(address from, address to, uint256 amount) external returns (bool) {
        if (allowance[from][msg.sender] < amount || !_move(from, to, amount)) return false;
        allowance[from][msg.sender] -= amount;
        return true;
    }

    function approve(address spender, uint256 amount) external returns (bool) {
        if (spender == address(0)) return false;
        allowance[msg.sender][spender] = amount;
        emit Approval(msg.sender, spender, amount);
        return true;
    }

    function _move(address from, address to, uint256 amount) internal virtual returns (bool) {
        if (balanceOf[from] < amount) return false;
        balanceOf[from] -= amount;
        balanceOf[to] += amount;
        _log(from, to, amount);
        return true;
    }

    function _log(address from, address to, uint256 amount) internal virtual {
        emit Transfer(from, to, amount);
    }
}

/// @notice The same, but a transfer that works leaves no log either.
contract LoglessFalseToken is FalseToken {
    function _log(address, address, uint256) internal override {}
}

/// @notice Returns nothing, as USDT does, and logs nothing.
contract SilentToken {
    mapping(address => uint256) public balanceOf;

    function mint(address to, uint256 amount) external {
        balanceOf[to] += amount;
    }

    function transfer(address to, uint256 amount) external {
        balanceOf[msg.sender] -= amount;
        balanceOf[to] += amount;
    }
}

/// @notice Takes deposits of any token that it has been approved for, and of ether.
contract DepositBox {
    mapping(address => uint256) public etherOf;

    function deposit(IERC20 token, uint256 amount) external {
        require(token.transferFrom(msg.sender, address(this), amount));
    }

    function credit(address holder) external payable {
        etherOf[holder] += msg.value;
    }

    function withdraw() external {
        uint256 amount = etherOf[msg.sender];
        etherOf[msg.sender] = 0;
        (bool paid,) = msg.sender.call{value: amount}("");
        require(paid);
    }
}

contract GasEater {
    event Worked();

    /// @dev Succeeds even if the work runs out of gas, so an estimate leaves too little for the work.
    function tryWork(uint256 gas) external {
        try this.work(gas) {} catch {}
    }

    function work(uint256 gas) external {
        uint256 gasBefore = gasleft();
        while (gasBefore - gasleft() < gas) {}
        emit Worked();
    }

    /// @dev Cheap in an estimate, which has no gas price.
    function burnAllInABlock() external view {
        while (tx.gasprice > 0 && gasleft() > 200) {}
    }

    /// @dev Reverts with no reason when the work runs out of gas, as a proxy does.
    function forwardWork(uint256 gas) external {
        this.work(gas);
    }
}

contract Endowed {
    address public owner = msg.sender;

    constructor() payable {}
}
