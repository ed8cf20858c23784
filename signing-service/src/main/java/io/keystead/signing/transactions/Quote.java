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
 * @param gas what the call used in its dry run
 */
public record Quote(
        boolean relayed,
        @Nullable BigInteger sponsorCost,
        List<FeeOption> feeOptions,
        @Nullable Long gas) {
    private static final long SPARE_GAS = 100_000;

    /** A contract can be cheap when it is quoted and dear when it is sent, and the payer agreed only to the quote. */
    public @Nullable Failure outgrownBy(long gasNow) {
        return gas != null && gasNow > 2 * gas + SPARE_GAS
                ? Failure.of(
                        Reason.SIMULATION_FAILED,
                        "The call now needs far more gas than was quoted, and was not sent. Prepare it again.")
                : null;
    }

    /** The wallet's fee in wei, whichever token it is paid in. Not for a sponsored quote. */
    BigInteger nativeFee() {
        return feeOptions.stream()
                .filter(option -> option.token().contractAddress() == null)
                .map(option -> new BigInteger(option.value()))
                .findFirst()
                .orElseThrow();
    }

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
