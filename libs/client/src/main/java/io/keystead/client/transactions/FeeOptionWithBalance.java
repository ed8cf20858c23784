package io.keystead.client.transactions;

import java.math.BigInteger;
import org.jspecify.annotations.Nullable;

/**
 * A fee option beside what the wallet holds.
 *
 * @param available the wallet's balance of the fee's token, in its smallest unit; null if the indexer did not answer
 */
public record FeeOptionWithBalance(
        FeeOption feeOption, @Nullable BigInteger available) {
    /** Whether the balance covers the fee. What the transaction itself spends is not counted. */
    public boolean isAffordable() {
        return available != null && available.compareTo(feeOption.value()) >= 0;
    }
}
