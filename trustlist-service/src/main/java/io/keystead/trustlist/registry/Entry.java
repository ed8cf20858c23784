package io.keystead.trustlist.registry;

import io.keystead.evm.AccountAddress;
import io.keystead.trustlist.filters.Filter;
import org.jspecify.annotations.Nullable;

/** A listed address. It is active from {@code validAfter} on, in seconds since 1970. */
public record Entry(
        AccountAddress dapp,
        @Nullable String label,
        Filter filter,
        long validAfter,
        @Nullable Update update) {
    /** A requested filter. The old one applies until this is confirmed, which anyone can do from {@code due}. */
    public record Update(Filter filter, long due) {}

    public boolean isActive(long now) {
        return now >= validAfter;
    }

    Entry withUpdate(@Nullable Update next) {
        return new Entry(dapp, label, filter, validAfter, next);
    }
}
