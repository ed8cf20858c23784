package io.keystead.signing.model;

import io.keystead.evm.Amounts;
import io.keystead.platform.config.AnyNetwork;
import java.math.BigDecimal;
import java.math.BigInteger;

/** Converts amounts of a network's native token between whole tokens and the smallest unit. */
public final class NativeAmounts {
    private NativeAmounts() {}

    /** Rounds down, so that a limit is never passed. */
    public static BigInteger inBaseUnits(BigDecimal wholeTokens) {
        return wholeTokens.movePointRight(AnyNetwork.NATIVE_DECIMALS).toBigInteger();
    }

    /** Such as "0.5 ETH". */
    public static String show(AnyNetwork network, BigInteger baseUnits) {
        return Amounts.format(baseUnits, AnyNetwork.NATIVE_DECIMALS) + " " + network.symbol();
    }
}
