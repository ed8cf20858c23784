package io.keystead.auth.activity;

import io.keystead.auth.indexer.IndexerService;
import io.keystead.auth.wallets.SigningService;
import io.keystead.platform.activity.IndexedMovements;
import io.keystead.platform.activity.IndexedPages;
import io.keystead.platform.activity.SentPage;
import io.keystead.platform.config.Project;
import io.keystead.platform.errors.ApiException;
import io.smallrye.mutiny.Uni;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** The lists that one page of a wallet's feed is merged from: what it sent, and each network's other transactions. */
record Sources(SigningService signing, IndexerService indexer, Project project, SentPage sent, boolean includeSpam) {
    /** No network has this id. */
    static final String SENT = "";

    /** A page that is held up by spam, or by the wallet's own transactions, reads on in larger steps. */
    private static final int REFILL_SIZE = 500;

    /** It was read with one more entry than the page holds, so it never runs out before it ends. */
    Merge.Batch<Found> sentBatch() {
        return new Merge.Batch<>(
                sent.entries().stream()
                        .map(entry ->
                                new Merge.Entry<Found>(entry.position(), entry.preparedAt(), new Found.Sent(entry)))
                        .toList(),
                null);
    }

    /** With no indexer configured, no network is indexed. If it is configured and does not answer, this fails. */
    Uni<IndexedPages> indexed(Map<String, IndexedPages.Range> ranges) {
        if (!indexer.isConfigured() || ranges.isEmpty()) {
            return Uni.createFrom().item(new IndexedPages(Map.of()));
        }
        return indexer.post(
                        "/internal/activity/pages",
                        project,
                        new IndexedPages.Request(sent.address(), includeSpam, ranges))
                .map(reply -> reply.as(IndexedPages.class));
    }

    Uni<Map<String, Merge.Batch<Found>>> refill(Map<String, String> positions) {
        Map<String, IndexedPages.Range> ranges = new HashMap<>();
        positions.forEach((network, from) -> ranges.put(network, new IndexedPages.Range(from, REFILL_SIZE)));
        return indexed(ranges)
                .invoke(pages -> {
                    if (!pages.networks().keySet().containsAll(ranges.keySet())) {
                        throw ApiException.unavailable(
                                "The replicas of indexer-service do not index the same networks. Try again shortly.");
                    }
                })
                .chain(this::withoutOwn);
    }

    /**
     * Leaves out what Keystead sent, which the feed has from signing-service. That service is asked after the index: it
     * stores a hash before it broadcasts, so by then it knows each of its own that the index has seen.
     */
    Uni<Map<String, Merge.Batch<Found>>> withoutOwn(IndexedPages pages) {
        List<String> hashes = pages.networks().values().stream()
                .flatMap(page -> page.entries().stream())
                .map(IndexedPages.Entry::txnHash)
                .toList();
        Uni<Set<String>> own = hashes.isEmpty()
                ? Uni.createFrom().item(Set.of())
                : signing.ownAmong(new SentPage.Hashes(sent.walletId(), hashes)).map(Set::copyOf);
        return own.map(hidden -> {
            Map<String, Merge.Batch<Found>> batches = new HashMap<>();
            pages.networks().forEach((network, page) -> batches.put(network, batch(network, page, hidden)));
            return batches;
        });
    }

    Uni<IndexedMovements> movements(String network, List<Found> found) {
        IndexedMovements.Request request = Items.request(network, sent.address(), found, includeSpam);
        return request.transactions().isEmpty() && request.tokens().isEmpty()
                ? Uni.createFrom().item(Items.NOTHING)
                : indexer.post("/internal/activity/movements", project, request)
                        .map(reply -> reply.as(IndexedMovements.class));
    }

    private static Merge.Batch<Found> batch(String network, IndexedPages.Page page, Set<String> hidden) {
        return new Merge.Batch<>(
                page.entries().stream()
                        .filter(entry -> !hidden.contains(entry.txnHash()))
                        .map(entry -> new Merge.Entry<Found>(
                                entry.position(), entry.blockTime(), new Found.Indexed(network, entry)))
                        .toList(),
                page.rest());
    }
}
