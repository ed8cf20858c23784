package io.keystead.signing.transactions;

import io.keystead.platform.errors.ApiException;
import io.keystead.platform.errors.ErrorCode;
import io.keystead.platform.errors.Reason;
import org.jspecify.annotations.Nullable;

/**
 * Why a transaction did not take effect.
 *
 * @param revert the contract's own words, or its revert data
 */
public record Failure(
        Reason reason, String message, @Nullable String revert) {
    public static Failure of(Reason reason, String message) {
        return new Failure(reason, message, null);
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
