package io.keystead.platform.json;

import io.keystead.platform.errors.ApiException;
import org.jspecify.annotations.Nullable;

/** A request for part of a list, and in a reply the way to the next part. A cursor is the last row's position. */
public record Page(@Nullable Integer limit, @Nullable String cursor) {
    public static final int DEFAULT_LIMIT = 50;
    public static final int MAX_LIMIT = 100;

    public static Page orFirst(@Nullable Page page) {
        return page == null ? new Page(null, null) : page;
    }

    public int size() {
        if (limit != null && limit < 0) {
            throw ApiException.invalid("page.limit", "must not be negative");
        }
        return limit == null || limit == 0 ? DEFAULT_LIMIT : Math.min(limit, MAX_LIMIT);
    }

    /** The position after which this page starts; zero for the first page. */
    public long after() {
        if (cursor == null || cursor.isBlank()) {
            return 0;
        }
        if (!cursor.strip().matches("\\d{1,18}")) {
            throw ApiException.invalid("page.cursor", "is not a cursor that this server gave");
        }
        return Long.parseLong(cursor.strip());
    }

    public Page continuingAfter(long position) {
        return new Page(size(), Long.toString(position));
    }

    public Page last() {
        return new Page(size(), null);
    }
}
