package io.keystead.auth.activity;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.keystead.platform.activity.IndexedPages.Rest;
import io.keystead.platform.errors.ApiException;
import io.smallrye.mutiny.Uni;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.concurrent.atomic.AtomicInteger;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;

class MergeTest {
    private static final String FEED = "wallet 31337";

    /** A hidden one is spam, or a chain transaction that the feed has from another source. */
    private record Event(String source, int place, long time, boolean hidden) {}

    /** A list that grows at its newer end by a clock of its own, and searches only so many events at once. */
    private static final class Source {
        final String name;
        final List<Event> events = new ArrayList<>();
        final Random random;
        final double hiddenShare;
        long clock;

        Source(String name, Random random) {
            this.name = name;
            this.random = random;
            this.hiddenShare = List.of(0.0, 0.5, 0.98).get(random.nextInt(3));
            this.clock = random.nextInt(100);
        }

        void grow(int count) {
            for (int i = 0; i < count; i++) {
                clock += random.nextInt(3);
                events.add(new Event(name, events.size(), clock, random.nextDouble() < hiddenShare));
            }
        }

        Merge.Batch<Event> read(@Nullable String from) {
            int next = from == null ? events.size() - 1 : Integer.parseInt(from);
            List<Merge.Entry<Event>> entries = new ArrayList<>();
            for (int left = 1 + random.nextInt(12); left > 0 && next >= 0; left--) {
                Event event = events.get(next--);
                if (!event.hidden()) {
                    entries.add(new Merge.Entry<>(
                            Integer.toString(event.place()), Instant.ofEpochSecond(event.time()), event));
                }
            }
            // The index knows either the time of the next event, or only that of the last one it searched.
            return new Merge.Batch<>(
                    entries,
                    next < 0
                            ? null
                            : new Rest(
                                    Integer.toString(next),
                                    Instant.ofEpochSecond(
                                            events.get(next + random.nextInt(2)).time())));
        }
    }

    @Test
    void pagesGiveEachItemOnceAndNewestFirstWhileNewOnesArrive() {
        int shortPages = 0;
        for (int seed = 0; seed < 1000; seed++) {
            shortPages += walk(seed);
        }
        assertThat(shortPages).as("pages that reached the bound on their work").isPositive();
    }

    /** Returns how many pages were short and not the last. */
    private static int walk(int seed) {
        var random = new Random(seed);
        Map<String, Source> sources = new TreeMap<>();
        for (String name : List.of(Sources.SENT, "1", "SN_MAIN", "8453").subList(0, 1 + random.nextInt(4))) {
            var source = new Source(name, random);
            source.grow(random.nextInt(4) == 0 ? 0 : random.nextInt(150));
            sources.put(name, source);
        }
        List<Event> expected = sources.values().stream()
                .flatMap(source -> source.events.stream())
                .filter(event -> !event.hidden())
                .sorted(Comparator.comparing(Event::time)
                        .reversed()
                        .thenComparing(Event::source)
                        .thenComparing(Event::place, Comparator.reverseOrder()))
                .toList();

        List<Event> given = new ArrayList<>();
        Map<String, @Nullable String> from = new HashMap<>();
        sources.keySet().forEach(name -> from.put(name, null));
        int shortPages = 0;
        for (int pages = 0; !from.isEmpty(); pages++) {
            assertThat(pages).as("pages for seed %d", seed).isLessThan(1000);
            int limit = 1 + random.nextInt(20);
            var refills = new AtomicInteger();
            Merge.Page<Event> page = Merge.page(limit, read(sources, from), positions -> {
                        refills.incrementAndGet();
                        return Uni.createFrom().item(read(sources, positions));
                    })
                    .await()
                    .indefinitely();
            assertThat(page.items()).hasSizeLessThanOrEqualTo(limit);
            assertThat(refills.get()).isLessThanOrEqualTo(Merge.MAX_REFILLS);
            if (page.items().size() < limit && !page.positions().isEmpty()) {
                assertThat(refills.get()).as("seed %d", seed).isEqualTo(Merge.MAX_REFILLS);
                shortPages++;
            }
            given.addAll(page.items());
            from.clear();
            from.putAll(Cursor.read(FEED, new Cursor(page.positions(), true).write(FEED))
                    .positions());
            sources.values().forEach(source -> source.grow(random.nextInt(4)));
        }
        assertThat(given).as("seed %d", seed).isEqualTo(expected);
        return shortPages;
    }

    private static Map<String, Merge.Batch<Event>> read(
            Map<String, Source> sources, Map<String, ? extends @Nullable String> from) {
        Map<String, Merge.Batch<Event>> batches = new HashMap<>();
        from.forEach((name, position) -> batches.put(name, sources.get(name).read(position)));
        return batches;
    }

    @Test
    void aCursorThatIsDamagedOrFromAnotherFeedIsRefused() {
        var cursor = new Cursor(Map.of(Sources.SENT, "1700000000_id", "31337", "12_3"), false);
        String written = cursor.write(FEED);
        List<String> damaged = new ArrayList<>(List.of("", "x", "\u0000".repeat(20), written + "A"));
        for (int i = 0; i < written.length(); i++) {
            damaged.add(written.substring(0, i));
            damaged.add(written.substring(0, i) + (written.charAt(i) == 'A' ? 'B' : 'A') + written.substring(i + 1));
        }

        assertThat(Cursor.read(FEED, written)).isEqualTo(cursor);
        assertThatThrownBy(() -> Cursor.read("wallet 1", written)).hasMessageContaining("cursor is not");
        assertThat(damaged)
                .allSatisfy(text -> assertThatThrownBy(() -> Cursor.read(FEED, text))
                        .isInstanceOf(ApiException.class)
                        .hasMessageContaining("cursor is not"));
    }
}
