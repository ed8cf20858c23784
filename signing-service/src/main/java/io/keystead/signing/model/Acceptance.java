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
 * @param withinAllowance true if its cost was reserved in the wallet's allowances, and otherwise null
 * @param outsideTerms true if its session asked for it to be approved in place of its terms, and otherwise null. Such a
 *     transaction is held, and only that approval queues it
 */
public record Acceptance(
        @JsonProperty("caller") Principal principal,
        Instant at,
        @Nullable FeeOption fee,
        @Nullable Boolean withinAllowance,
        @Nullable Boolean outsideTerms) {
    public Acceptance(Principal principal, Instant at, @Nullable FeeOption fee) {
        this(principal, at, fee, null, null);
    }

    public Acceptance usingAllowance() {
        return new Acceptance(principal, at, fee, true, outsideTerms);
    }

    public Acceptance askingOutsideTerms() {
        return new Acceptance(principal, at, fee, withinAllowance, true);
    }

    public boolean asksOutsideTerms() {
        return Boolean.TRUE.equals(outsideTerms);
    }

    public boolean usesAllowance() {
        return Boolean.TRUE.equals(withinAllowance);
    }
    /** The day whose sponsor budget pays. */
    public LocalDate budgetDay() {
        return LocalDate.ofInstant(at, ZoneOffset.UTC);
    }
}
