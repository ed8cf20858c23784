package io.keystead.evm.node;

import java.math.BigInteger;

/** Prices in wei per gas: the next block's base fee and the going tip, or on a legacy chain its gas price and zero. */
public record Fees(BigInteger baseFee, BigInteger tip) {}
