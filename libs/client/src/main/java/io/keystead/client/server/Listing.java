package io.keystead.client.server;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** One page of a list, which can fetch those that follow it. */
public final class Listing<T> {
    private final List<T> data;
    private final @Nullable String nextCursor;
    private final Function<String, Listing<T>> fetch;

    Listing(List<T> data, @Nullable String nextCursor, Function<String, Listing<T>> fetch) {
        this.data = List.copyOf(data);
        this.nextCursor = nextCursor;
        this.fetch = fetch;
    }

    /** This page alone. A filtered page may be empty and yet have a next one. */
    public List<T> data() {
        return data;
    }

    /** Fetches the next page. Empty after the last. */
    public Optional<Listing<T>> next() {
        return Optional.ofNullable(nextCursor).map(fetch);
    }

    /** The items of this page and of every later one, each of which is fetched when it is reached. */
    public Stream<T> stream() {
        return Stream.iterate(this, Objects::nonNull, page -> page.next().orElse(null))
                .flatMap(page -> page.data.stream());
    }
}
