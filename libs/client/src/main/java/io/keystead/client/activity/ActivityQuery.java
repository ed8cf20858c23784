package io.keystead.client.activity;

import io.keystead.client.Network;
import org.jspecify.annotations.Nullable;

/**
 * Which page of a wallet's activity to read.
 *
 * @param network null for every network of the wallet's type
 * @param limit from 1 to 100
 * @param cursor null for the first page
 */
public record ActivityQuery(
        @Nullable Network network,
        int limit,
        boolean includeSpam,
        @Nullable String cursor) {

    /** The newest 50 items of every network, without spam. */
    public static final ActivityQuery ALL = new ActivityQuery(null, 50, false, null);

    public ActivityQuery on(Network only) {
        return new ActivityQuery(only, limit, includeSpam, cursor);
    }

    public ActivityQuery limit(int most) {
        return new ActivityQuery(network, most, includeSpam, cursor);
    }

    public ActivityQuery withSpam() {
        return new ActivityQuery(network, limit, true, cursor);
    }

    /** The page that a {@link ActivityPage#nextCursor} leads to. */
    public ActivityQuery from(@Nullable String nextCursor) {
        return new ActivityQuery(network, limit, includeSpam, nextCursor);
    }
}
