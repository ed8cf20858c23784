package io.keystead.signing.model;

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
 * @param gas what the call used when it was simulated, or the gas limit that was asked for if that is more
 * @param paidGas the gas that a fee to a relayer pays for, and so the most that the calls get; null if there is no such fee
 */
public record Quote(
        boolean relayed,
        @Nullable BigInteger sponsorCost,
        List<FeeOption> feeOptions,
        @Nullable Long gas,
        @Nullable Long paidGas) {
    private static final long SPARE_GAS = 100_000;
    private static final BigInteger MAX_FEE_RISE = BigInteger.valueOf(3);

    public Quote(boolean relayed, @Nullable BigInteger sponsorCost, List<FeeOption> feeOptions, @Nullable Long gas) {
        this(relayed, sponsorCost, feeOptions, gas, null);
    }

    /** A contract can be cheap when it is quoted and expensive when it is sent, and the payer agreed only to the quote. */
    public @Nullable Failure outgrownBy(long gasNow) {
        return gas != null && gasNow > 2 * gas + SPARE_GAS
                ? Failure.of(
                        Reason.SIMULATION_FAILED,
                        "The call now needs far more gas than was quoted, and was not sent. Prepare it again.")
                : null;
    }

    /** The quoted fee in the native token's smallest unit, whoever pays it and in whichever token. */
    public BigInteger nativeFee() {
        return sponsorCost != null
                ? sponsorCost
                : feeOptions.stream()
                        .filter(option -> option.token().contractAddress() == null)
                        .map(option -> new BigInteger(option.value()))
                        .findFirst()
                        .orElseThrow();
    }

    /** Whether the wallet would now pay more than three times the fee that was approved. */
    public boolean isFarAbove(BigInteger approvedFee) {
        return !sponsored() && nativeFee().compareTo(approvedFee.multiply(MAX_FEE_RISE)) > 0;
    }

    public boolean sponsored() {
        return sponsorCost != null;
    }

    /** Null for a sponsored transaction. With no name given, the first option. */
    public @Nullable FeeOption choose(@Nullable String token) {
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
