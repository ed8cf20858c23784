// SPDX-License-Identifier: Apache-2.0
pragma solidity 0.8.37;

import {IERC20} from "@openzeppelin/contracts/token/ERC20/IERC20.sol";

/// @notice The contract of the example shop. It takes a token that the buyer has approved. For the local stack only.
contract Shop {
    IERC20 public token;
    mapping(address buyer => mapping(uint8 item => uint256)) public owned;

    event Bought(address indexed buyer, uint8 item, uint256 price);

    constructor(IERC20 token_) {
        token = token_;
    }

    function price(uint8 item) public pure returns (uint256) {
        require(item < 3, "There is no such item");
        return (uint256(item) + 1) * 5e6;
    }

    function buy(uint8 item) external {
        require(token.transferFrom(msg.sender, address(this), price(item)), "The payment failed");
        owned[msg.sender][item]++;
        emit Bought(msg.sender, item, price(item));
    }
}
