// SPDX-License-Identifier: Apache-2.0
pragma solidity ^0.8.0;

interface Vm {
    function startBroadcast() external;
}

contract Counter {
    uint256 public count;

    function add(uint256 amount) external {
        count += amount;
    }
}

contract Deploy {
    Vm private constant VM = Vm(address(uint160(uint256(keccak256("hevm cheat code")))));

    /// The calls go to an address that forge works out from the deployment's nonce.
    function run(address payable payee) external {
        VM.startBroadcast();
        Counter counter = new Counter();
        counter.add(40);
        counter.add(2);
        (bool paid,) = payee.call{value: 7}("");
        require(paid);
    }
}
