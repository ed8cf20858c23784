package io.keystead.signing.transactions;

import io.keystead.platform.internal.Caller;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneOffset;
import org.jspecify.annotations.Nullable;

/**
 * What Execute settled.
 *
 * @param caller who executed it, and so in whose name it is signed
 */
public record Acceptance(
        Caller caller, Instant at, @Nullable FeeOption fee) {
    /** The day whose sponsor budget pays. */
    public LocalDate budgetDay() {
        return LocalDate.ofInstant(at, ZoneOffset.UTC);
    }
}
