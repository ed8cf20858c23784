package io.keystead.signing.model;

import com.fasterxml.jackson.annotation.JsonProperty;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneOffset;
import org.jspecify.annotations.Nullable;

/**
 * The terms on which Execute accepted a quote.
 *
 * @param principal who executed it, and so in whose name it is signed
 * @param fee null if the project sponsors it
 */
public record Acceptance(
        @JsonProperty("caller") Principal principal,
        Instant at,
        @Nullable FeeOption fee) {
    /** The day whose sponsor budget pays. */
    public LocalDate budgetDay() {
        return LocalDate.ofInstant(at, ZoneOffset.UTC);
    }
}
