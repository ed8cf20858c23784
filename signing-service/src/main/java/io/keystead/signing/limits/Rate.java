package io.keystead.signing.limits;

import io.keystead.platform.config.KnownToken;
import java.math.BigInteger;
import java.time.Duration;

/** At most {@code amount} base units within any one {@code period}. */
public record Rate(BigInteger amount, Duration period) {
    /** Whether this lets nothing through that the other would stop. A longer period is tighter. */
    public boolean isWithin(Rate other) {
        return amount.signum() == 0 || (amount.compareTo(other.amount) <= 0 && period.compareTo(other.period) >= 0);
    }

    /** The loosest rate that is within both. */
    Rate tightenedBy(Rate other) {
        return new Rate(amount.min(other.amount), period.compareTo(other.period) >= 0 ? period : other.period);
    }

    /** Such as "500 USDC in any 24 hours". */
    public String inWords(KnownToken token) {
        return token.show(amount) + " " + Periods.inWords(period);
    }
}
