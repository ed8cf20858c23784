// SPDX-License-Identifier: Apache-2.0
pragma solidity 0.8.37;

/// @notice Makes many read-only calls in one eth_call, on a chain where nothing was deployed for that.
/// @dev Never deployed: an eth_call runs the constructor. The answer is revert data, because returned bytes would be
/// treated as code, with a size limit and a price for each byte that both differ between forks.
contract CallBatch {
    bytes4 private constant ANSWER = "KSCB";
    /// Covers what surrounds one call: a cold address, copying its output, and the final revert.
    uint256 private constant RESERVE = 100_000;

    /// @param calls for each call: an address, one byte of length, and that much calldata. Without calldata, the output is
    /// the address's code hash.
    /// The answer is ANSWER, two bytes of count, and for each call that was made, two bytes of length and its output. A call
    /// that fails has no output. A call is made only if it can have all of `gasEach`, so the answer may be a prefix.
    /// The calls are static, so no contract can change what another answers.
    constructor(uint256 gasEach, uint256 maxOutput, bytes memory calls) {
        assembly ("memory-safe") {
            function callOne(entry, out, callGas, maxSize) -> size {
                let target := shr(96, mload(entry))
                switch byte(20, mload(entry))
                case 0 {
                    if extcodesize(target) { size := 0x20 }
                    mstore(out, shl(240, size))
                    mstore(add(out, 2), extcodehash(target))
                }
                default {
                    if staticcall(callGas, target, add(entry, 21), byte(20, mload(entry)), 0, 0) { size := returndatasize() }
                    if gt(size, maxSize) { size := maxSize }
                    mstore(out, shl(240, size))
                    returndatacopy(add(out, 2), 0, size)
                }
            }

            let out := add(mload(0x40), 6)
            let count := 0
            let needed := add(add(gasEach, div(gasEach, 63)), RESERVE)
            let entry := add(calls, 0x20)
            for {} and(lt(entry, add(add(calls, 0x20), mload(calls))), gt(gas(), needed)) {} {
                out := add(add(out, 2), callOne(entry, out, gasEach, maxOutput))
                entry := add(add(entry, 21), byte(20, mload(entry)))
                count := add(count, 1)
            }
            let start := mload(0x40)
            mstore(start, or(or(ANSWER, shl(208, count)), shr(48, shl(48, mload(start)))))
            revert(start, sub(out, start))
        }
    }
}
