package io.keystead.client.indexer;

import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * A position in a listing.
 *
 * @param page counted from 0
 * @param after the server's cursor for the end of the last page, if it gave one
 */
public record Page(
        int page, int pageSize, boolean more, @Nullable Object after) {
    public static final Page FIRST = first(40);

    public static Page first(int pageSize) {
        return new Page(0, pageSize, false, null);
    }

    /** The page to ask for after this one, or nothing after the last. */
    public Optional<Page> next() {
        return more ? Optional.of(new Page(page + 1, pageSize, false, after)) : Optional.empty();
    }
}
