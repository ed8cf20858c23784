package io.keystead.trustlist.registry;

import io.keystead.evm.AccountAddress;
import io.keystead.trustlist.filters.Filter;
import org.jspecify.annotations.Nullable;

/** A listed address. It counts from the second {@code validAfter}, that second included. */
public record Entry(
        AccountAddress dapp,
        @Nullable String label,
        Filter filter,
        long validAfter,
        @Nullable Update update) {
    /** A requested filter. The old one rules until someone confirms this, which they can from {@code due}. */
    public record Update(Filter filter, long due) {}

    public boolean isActive(long now) {
        return now >= validAfter;
    }

    Entry withUpdate(@Nullable Update next) {
        return new Entry(dapp, label, filter, validAfter, next);
    }
}
