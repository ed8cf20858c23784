package io.keystead.signing.transactions;

import io.keystead.platform.errors.ApiException;
import io.keystead.platform.errors.ErrorCode;
import io.keystead.platform.errors.Reason;
import io.keystead.platform.json.Inputs;
import org.jspecify.annotations.Nullable;

/** Reads a request's {@code mode}. */
public final class Modes {
    private Modes() {}

    public static boolean isRelayer(@Nullable String mode) {
        return switch (mode == null ? "relayer" : Inputs.keyword(mode)) {
            case "relayer" -> true;
            case "native" -> false;
            default ->
                throw new ApiException(
                                ErrorCode.UNSUPPORTED_TRANSACTION_MODE,
                                Reason.INVALID_REQUEST,
                                "mode must be relayer or native")
                        .with("field", "mode");
        };
    }
}
