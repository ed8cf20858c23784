package io.keystead.evm.node;

import java.math.BigInteger;

/**
 * Prices in wei per gas: the next block's base fee and the typical priority fee. On a chain without EIP-1559, they are
 * the gas price and zero.
 */
public record Fees(BigInteger baseFee, BigInteger tip) {}
