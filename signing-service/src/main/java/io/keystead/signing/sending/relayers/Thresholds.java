package io.keystead.signing.sending.relayers;

import io.keystead.platform.config.SendingSettings;
import io.keystead.signing.model.NativeAmounts;
import java.math.BigInteger;

/**
 * The balances at which a relayer's treatment changes, in the native token's smallest unit.
 *
 * @param minimum below this it takes no new work
 * @param target what a top-up brings it to; zero on a network with no funding key
 */
public record Thresholds(BigInteger minimum, BigInteger target) {
    static Thresholds of(SendingSettings.Relayers settings) {
        SendingSettings.Funding funding = settings.funding();
        return new Thresholds(
                NativeAmounts.inBaseUnits(settings.minBalance()).max(BigInteger.ONE),
                funding == null ? BigInteger.ZERO : NativeAmounts.inBaseUnits(funding.targetBalance()));
    }

    /** A top-up is due halfway down to the minimum, so that the relayer goes on working while it arrives. */
    boolean needsTopUp(BigInteger balance) {
        return balance.compareTo(minimum.add(target).shiftRight(1)) < 0;
    }

    /** Zero if none is due, or if so little is available that another would be due at once. */
    public BigInteger topUpFor(BigInteger balance, BigInteger available) {
        BigInteger amount = target.subtract(balance).min(available);
        return needsTopUp(balance) && !needsTopUp(balance.add(amount)) ? amount : BigInteger.ZERO;
    }
}
