package io.keystead.auth.activity;

import io.keystead.platform.activity.IndexedPages.Rest;
import io.smallrye.mutiny.Uni;
import java.time.Instant;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Merges sources that each run newest first into one page. Each source keeps a position of its own, which is that of the
 * first entry that no page has taken. So no entry is skipped or repeated, whatever arrives at a source's newer end, and
 * however far the sources' clocks differ.
 */
final class Merge<T> {
    /** How often one page reads on in sources that had nothing to show. It then ends, however short it is. */
    static final int MAX_REFILLS = 3;

    record Entry<T>(String position, Instant time, T value) {}

    /** The next part of a source. It may have no entries and still have a rest. */
    record Batch<T>(List<Entry<T>> entries, @Nullable Rest rest) {}

    /** A page, and the position of each source that has not ended. */
    record Page<T>(List<T> items, Map<String, String> positions) {}

    private record Source<T>(
            Deque<Entry<T>> entries, @Nullable Rest rest) {
        /** Empty once the source has ended. */
        Optional<Rest> front() {
            return entries.isEmpty()
                    ? Optional.ofNullable(rest)
                    : Optional.of(new Rest(
                            entries.getFirst().position(), entries.getFirst().time()));
        }
    }

    /** Sorted, so that entries of the same time come in the same order wherever the pages end. */
    private final Map<String, Source<T>> sources = new TreeMap<>();

    private final List<T> items = new ArrayList<>();
    private final int limit;
    private final Function<Map<String, String>, Uni<Map<String, Batch<T>>>> refill;

    private Merge(int limit, Function<Map<String, String>, Uni<Map<String, Batch<T>>>> refill) {
        this.limit = limit;
        this.refill = refill;
    }

    /**
     * Reads one page.
     *
     * @param first the first batch of each source, by its name
     * @param refill answers a batch for each source that it is given, from the position given
     */
    static <T> Uni<Page<T>> page(
            int limit, Map<String, Batch<T>> first, Function<Map<String, String>, Uni<Map<String, Batch<T>>>> refill) {
        return new Merge<>(limit, refill).take(first, MAX_REFILLS);
    }

    private Uni<Page<T>> take(Map<String, Batch<T>> batches, int refillsLeft) {
        batches.forEach(
                (name, batch) -> sources.put(name, new Source<>(new ArrayDeque<>(batch.entries()), batch.rest())));
        Optional<Source<T>> newest = newest();
        while (items.size() < limit
                && newest.isPresent()
                && !newest.get().entries().isEmpty()) {
            items.add(newest.get().entries().removeFirst().value());
            newest = newest();
        }
        if (items.size() == limit || newest.isEmpty() || refillsLeft == 0) {
            return Uni.createFrom().item(new Page<>(List.copyOf(items), positions(false)));
        }
        return refill.apply(positions(true)).chain(more -> take(more, refillsLeft - 1));
    }

    private Optional<Source<T>> newest() {
        return sources.values().stream()
                .filter(source -> source.front().isPresent())
                .max(Comparator.comparing(source -> source.front().orElseThrow().notAfter()));
    }

    private Map<String, String> positions(boolean onlyOfEmptySources) {
        Map<String, String> positions = new TreeMap<>();
        sources.forEach((name, source) -> source.front()
                .filter(front -> !onlyOfEmptySources || source.entries().isEmpty())
                .ifPresent(front -> positions.put(name, front.from())));
        return positions;
    }
}
