package io.keystead.signing.transactions;

import io.keystead.platform.errors.ApiException;
import io.keystead.platform.errors.ErrorCode;
import io.keystead.platform.errors.Reason;
import java.math.BigInteger;
import java.util.List;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * How a transaction would be sent, and who would pay.
 *
 * @param sponsorCost what Execute reserves from the project's budget; null unless sponsored
 */
public record Quote(boolean relayed, @Nullable BigInteger sponsorCost, List<FeeOption> feeOptions) {
    public boolean sponsored() {
        return sponsorCost != null;
    }

    /** Null for a sponsored transaction. With no name given, the first option. */
    @Nullable
    FeeOption choose(@Nullable String token) {
        if (sponsored()) {
            return null;
        }
        return feeOptions.stream()
                .filter(option -> token == null || option.isNamed(token))
                .findFirst()
                .orElseThrow(() -> new ApiException(
                                ErrorCode.INVALID_FEE_OPTION,
                                Reason.INVALID_REQUEST,
                                feeOptions.stream()
                                        .map(option -> option.token().symbol())
                                        .collect(Collectors.joining(", ", "feeOption.token must be one of: ", "")))
                        .with("field", "feeOption.token"));
    }
}
