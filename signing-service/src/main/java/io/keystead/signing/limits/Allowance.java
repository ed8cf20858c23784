package io.keystead.signing.limits;

import io.keystead.platform.config.KnownToken;
import org.jspecify.annotations.Nullable;

/**
 * What one wallet may pay of one token, on one network, to anyone and with no approval.
 *
 * @param byDefault the project's setting, if it has one
 * @param shared what a server wallet may pay together with the project's others, if the project sets that
 */
public record Allowance(
        KnownToken token,
        Rate rate,
        @Nullable Rate byDefault,
        @Nullable Rate shared) {

    /** Differs whenever either limit does. */
    String terms() {
        return terms(rate) + " " + (shared == null ? "" : terms(shared));
    }

    private static String terms(Rate limit) {
        return limit.amount() + "/" + limit.period().toSeconds();
    }
}
