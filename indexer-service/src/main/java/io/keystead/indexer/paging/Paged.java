package io.keystead.indexer.paging;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** One page of a listing. */
public record Paged<T>(List<T> items, Page page) {
    public record Page(
            int page, int pageSize, boolean more, @Nullable String after) {}
}
