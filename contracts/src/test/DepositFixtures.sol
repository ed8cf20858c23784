// SPDX-License-Identifier: Apache-2.0
pragma solidity 0.8.37;

import {Coin, Vanisher} from "./IndexedTokens.sol";

/// Announces transfers that change nothing, and says that everyone is rich.
contract HollowCoin is Coin {
    function balanceOf(address) public pure override returns (uint256) {
        return 1e24;
    }

    function move(address from, address to, uint256 amount) public override {
        emit Transfer(from, to, amount);
    }
}

/// Spends all the gas of anyone who asks for a balance.
contract LoopingCoin is Coin {
    function balanceOf(address holder) public view override returns (uint256) {
        while (gasleft() > 0) {}
        return held[holder];
    }
}

/// The smallest token that one holder really has.
contract DustCoin {
    event Transfer(address indexed from, address indexed to, uint256 amount);

    address private immutable owner;

    constructor(address to) {
        owner = to;
        emit Transfer(msg.sender, to, 1000);
    }

    function balanceOf(address holder) external view returns (uint256) {
        return holder == owner ? 1000 : 0;
    }
}

/// Pays many at once. A payment is one word: the amount, above the 160 bits of the recipient. Token 0 is ether.
contract Depositor {
    error ChangedMyMind();

    receive() external payable {}

    function pay(address token, uint256[] calldata payments) public {
        for (uint256 i = 0; i < payments.length; i++) {
            (address to, uint256 amount) = (address(uint160(payments[i])), payments[i] >> 160);
            if (token == address(0)) {
                (bool sent,) = to.call{value: amount}("");
                require(sent);
            } else {
                Coin(token).move(address(this), to, amount);
            }
        }
    }

    function payAndRevert(address token, uint256[] calldata payments) external {
        pay(token, payments);
        revert ChangedMyMind();
    }

    /// Succeeds, though the inner call that paid does not.
    function payInRevertedCall(address token, uint256[] calldata payments) external {
        try this.payAndRevert(token, payments) {}
        catch (bytes memory reason) {
            require(bytes4(reason) == ChangedMyMind.selector);
        }
    }

    /// Sends `count` new tokens, which are either real or only a log.
    function flood(address to, uint256 count, bool real) external {
        for (uint256 i = 0; i < count; i++) {
            if (real) new DustCoin(to);
            else new Vanisher(to);
        }
    }

    function balances(address token, uint256[] calldata holders) external view returns (uint256[] memory amounts) {
        amounts = new uint256[](holders.length);
        for (uint256 i = 0; i < holders.length; i++) {
            address holder = address(uint160(holders[i]));
            if (token == address(0)) amounts[i] = holder.balance;
            else if (token.code.length > 0) amounts[i] = Coin(token).balanceOf(holder);
        }
    }
}
