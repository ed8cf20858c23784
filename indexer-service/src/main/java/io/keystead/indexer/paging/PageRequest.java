package io.keystead.indexer.paging;

import static java.util.Objects.requireNonNullElse;

import com.fasterxml.jackson.annotation.JsonIgnoreProperties;
import io.keystead.platform.errors.ApiException;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Which page a caller wants. {@code after} is the cursor from the last reply. It takes precedence over {@code page},
 * and neither skips nor repeats rows when new ones arrive.
 */
@JsonIgnoreProperties("more") // Clients send the last reply's page back whole.
public record PageRequest(
        @Nullable Integer page,
        @Nullable Integer pageSize,
        @Nullable String after) {
    public static final PageRequest FIRST = new PageRequest(null, null, null);
    public static final int MAX_SIZE = 40;

    private static final int MAX_SKIPPED = 100_000;

    public static PageRequest atCursor(@Nullable String cursor, int size) {
        return new PageRequest(0, size, cursor);
    }

    public int size() {
        if (pageSize != null && pageSize < 0) {
            throw ApiException.invalid("page.pageSize", "is negative");
        }
        return pageSize == null || pageSize == 0 ? MAX_SIZE : Math.min(pageSize, MAX_SIZE);
    }

    public long offset() {
        long skipped = (long) number() * size();
        if (skipped < 0) {
            throw ApiException.invalid("page.page", "is negative");
        }
        if (after != null && !after.isBlank()) {
            return 0;
        }
        if (skipped > MAX_SKIPPED) {
            throw ApiException.invalid("page.page", "skips more than " + MAX_SKIPPED + " rows. Use page.after");
        }
        return skipped;
    }

    /** Matches the cursor against the listing's cursor format. Empty if there is no cursor. */
    public Optional<Matcher> position(Pattern form) {
        if (after == null || after.isBlank()) {
            return Optional.empty();
        }
        Matcher parts = form.matcher(after.strip());
        if (!parts.matches()) {
            throw ApiException.invalid("page.after", "is not a cursor that this listing gave");
        }
        return Optional.of(parts);
    }

    /** Makes a page from a query for {@link #size} + 1 rows. The extra row only shows that another page follows. */
    public <T> Paged<T> toPage(List<T> rows, Function<T, String> positionOf) {
        boolean more = rows.size() > size();
        List<T> items = more ? rows.subList(0, size()) : rows;
        String next = more ? positionOf.apply(items.get(items.size() - 1)) : null;
        return new Paged<>(items, new Paged.Page(number(), size(), more, next));
    }

    private int number() {
        return requireNonNullElse(page, 0);
    }
}
