package io.keystead.client.wallet;

import org.jspecify.annotations.Nullable;

/** The protocol's {@code page}. */
record Cursor(@Nullable Integer limit, @Nullable String cursor) {
    /** The cursor of the next page, or null after the last. */
    static @Nullable String next(@Nullable Cursor page) {
        return page == null || page.cursor == null || page.cursor.isEmpty() ? null : page.cursor;
    }
}
