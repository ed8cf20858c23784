package io.keystead.signing.model;

import io.keystead.platform.config.AnyNetwork;
import io.keystead.platform.errors.ApiException;
import io.keystead.platform.errors.ErrorCode;
import io.keystead.platform.errors.Reason;
import java.math.BigInteger;
import org.jspecify.annotations.Nullable;

/**
 * Why a transaction did not take effect.
 *
 * @param revert the contract's own words, or its revert data
 */
public record Failure(
        Reason reason, String message, @Nullable String revert) {
    public static final Failure CANCELLED = of(Reason.TX_FAILED, "The transaction was cancelled, and did not run.");

    public static final Failure NONCE_TAKEN =
            of(Reason.TX_FAILED, "Another transaction from this wallet took its nonce, so it did not run.");

    public static final Failure NOT_RELAYED =
            of(Reason.PAYMASTER_ERROR, "No relayer could get the transaction mined, and it did not run.");

    public static Failure of(Reason reason, String message) {
        return new Failure(reason, message, null);
    }

    /** {@code needed} is all that the transaction would take from the wallet, in the native token. */
    public static Failure tooPoor(AnyNetwork network, BigInteger balance, BigInteger needed) {
        return of(
                Reason.INSUFFICIENT_BALANCE,
                "The wallet holds %s, and needs %s, fees included."
                        .formatted(NativeAmounts.show(network, balance), NativeAmounts.show(network, needed)));
    }

    /** Worded as nodes word it, since clients look for these phrases. */
    public static Failure wrongNonce(long asked, long next) {
        return of(
                Reason.TX_FAILED,
                "nonce too %s: the wallet's next nonce is %d, not %d. Nothing was sent."
                        .formatted(asked < next ? "low" : "high", next, asked));
    }

    public static Failure from(ApiException refusal) {
        return new Failure(refusal.reason(), refusal.body().message(), (String)
                refusal.body().details().get("revert"));
    }

    public ApiException toException() {
        var refusal = new ApiException(ErrorCode.TRANSACTION_FAILED, reason, message);
        return revert == null ? refusal : refusal.with("revert", revert);
    }
}
