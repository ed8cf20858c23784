package io.keystead.bench.deposits;

import com.fasterxml.jackson.databind.JsonNode;
import io.keystead.bench.measure.Work;
import java.util.concurrent.CompletableFuture;

/** Keeps a ledger from {@code GET /server/v1/deposits} alone. It never goes back, so what its cursor skips is lost. */
final class ListReader implements AutoCloseable {
    private static final int POLL_MILLIS = 100;

    final Ledger ledger = new Ledger();

    private final CompletableFuture<Void> reading;
    private volatile boolean open = true;

    ListReader(Api api) {
        reading = CompletableFuture.runAsync(() -> read(api), task -> new Thread(task).start());
    }

    /** Throws what stopped the reading, if anything has. */
    void requireRunning() {
        reading.getNow(null);
    }

    @Override
    public void close() {
        open = false;
        reading.join();
    }

    private void read(Api api) {
        String query = "";
        while (open) {
            JsonNode page = api.deposits(query).orElse(null);
            if (page != null) {
                page.required("data").forEach(item -> ledger.apply(Change.ofListItem(item)));
                query = "&cursor=" + page.required("next_cursor").asText();
            }
            if (page == null || !page.required("has_more").asBoolean()) {
                Work.pause(POLL_MILLIS);
            }
        }
    }
}
