package io.keystead.auth.activity;

import io.keystead.auth.indexer.IndexerService;
import io.keystead.auth.wallets.SigningService;
import io.keystead.platform.activity.IndexCoverage;
import io.keystead.platform.activity.IndexedMovements;
import io.keystead.platform.activity.IndexedPages;
import io.keystead.platform.activity.SentPage;
import io.keystead.platform.background.Sequence;
import io.keystead.platform.config.AnyNetwork;
import io.keystead.platform.config.Project;
import io.keystead.platform.config.Settings;
import io.keystead.platform.errors.ApiException;
import io.keystead.platform.json.Inputs;
import io.keystead.platform.serverapi.Caip2;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Reads a page of a wallet's activity. Both APIs end here. */
@Singleton
public class Feed {
    private final Settings settings;
    private final SigningService signing;
    private final IndexerService indexer;

    Feed(Settings settings, SigningService signing, IndexerService indexer) {
        this.settings = settings;
        this.signing = signing;
        this.indexer = indexer;
    }

    /** With no network, all those of the wallet's family are read. */
    record Query(
            String walletId,
            @Nullable AnyNetwork network,
            @Nullable String cursor,
            int limit,
            boolean includeSpam) {
        @Nullable
        String networkId() {
            return network == null ? null : network.id();
        }

        /** What a cursor is good for. */
        String feed() {
            return Inputs.keyword(walletId) + " " + Objects.toString(networkId(), "");
        }
    }

    /**
     * One page.
     *
     * @param nextCursor null on the last page
     * @param complete false if, on this page or one before it, a network was not indexed or was still being read
     */
    public record Page(
            List<Item> items, @Nullable String nextCursor, boolean complete, List<NetworkCoverage> coverage) {}

    /** The {@code index} is null if the network is not indexed, so that the feed has only what Keystead sent there. */
    public record NetworkCoverage(
            String network, String caip2, @Nullable IndexCoverage index) {
        boolean isComplete() {
            return index != null && !index.backfilling();
        }
    }

    /** {@code sentPage} asks signing-service in the caller's name, and so refuses one who may not read the wallet. */
    Uni<Page> read(String projectId, Query query, Function<SentPage.Request, Uni<SentPage>> sentPage) {
        Project project = settings.project(projectId).orElseThrow();
        Cursor cursor = query.cursor() == null ? null : Cursor.read(query.feed(), query.cursor());
        IndexedPages.Range ofSent = range(cursor, Sources.SENT, query.limit());
        return sentPage.apply(new SentPage.Request(query.walletId(), query.networkId(), ofSent.from(), ofSent.size()))
                .chain(sent -> read(query, cursor, new Sources(signing, indexer, project, sent, query.includeSpam())));
    }

    private Uni<Page> read(Query query, @Nullable Cursor cursor, Sources sources) {
        List<AnyNetwork> networks = networksOf(query, sources.sent());
        Map<String, IndexedPages.Range> ranges = networks.stream()
                .collect(Collectors.toMap(AnyNetwork::id, network -> range(cursor, network.id(), query.limit())));
        return sources.indexed(ranges).chain(first -> {
            List<NetworkCoverage> coverage =
                    networks.stream().map(network -> coverage(network, first)).toList();
            boolean complete = coverage.stream().allMatch(NetworkCoverage::isComplete)
                    && (cursor == null || (cursor.complete() && reachesAll(cursor, first)));
            return sources.withoutOwn(first)
                    .chain(indexed -> {
                        Map<String, Merge.Batch<Found>> batches = new HashMap<>(indexed);
                        batches.put(Sources.SENT, sources.sentBatch());
                        return Merge.page(query.limit(), batches, sources::refill);
                    })
                    .chain(merged -> items(sources, coverage, merged.items())
                            .map(items -> new Page(
                                    items,
                                    merged.positions().isEmpty()
                                            ? null
                                            : new Cursor(merged.positions(), complete).write(query.feed()),
                                    complete,
                                    coverage)));
        });
    }

    /** A source that has ended is still asked, for the caller's right or the index's coverage, but for no entries. */
    private static IndexedPages.Range range(@Nullable Cursor cursor, String source, int limit) {
        String from = cursor == null ? null : cursor.positions().get(source);
        return new IndexedPages.Range(from, cursor != null && from == null ? 0 : limit + 1);
    }

    /** False if the settings have lost a network that an earlier page had not read to its end. */
    private static boolean reachesAll(Cursor cursor, IndexedPages pages) {
        return cursor.positions().keySet().stream()
                .allMatch(source ->
                        source.equals(Sources.SENT) || pages.networks().containsKey(source));
    }

    /** A network without a node counts only if it was asked for, or if the wallet once sent there. */
    private List<AnyNetwork> networksOf(Query query, SentPage sent) {
        return sent.networks().stream()
                .map(id -> settings.findAnyNetwork(id)
                        .orElseThrow(() -> ApiException.unavailable(
                                "A network is not yet known to every service. Try again shortly.")))
                .filter(network -> network.hasNode()
                        || query.network() != null
                        || sent.entries().stream()
                                .anyMatch(entry -> entry.network().equals(network.id())))
                .toList();
    }

    private static NetworkCoverage coverage(AnyNetwork network, IndexedPages pages) {
        IndexedPages.Page page = pages.networks().get(network.id());
        return new NetworkCoverage(network.id(), Caip2.of(network), page == null ? null : page.coverage());
    }

    private static Uni<List<Item>> items(Sources sources, List<NetworkCoverage> coverage, List<Found> found) {
        return Sequence.together(coverage, network -> itemsOf(sources, network, found))
                .map(each -> each.stream().collect(Collectors.toMap(Map.Entry::getKey, Map.Entry::getValue)))
                .map(byNetwork -> found.stream()
                        .map(each -> Objects.requireNonNull(byNetwork.get(each.network()))
                                .of(each))
                        .flatMap(Optional::stream)
                        .toList());
    }

    private static Uni<Map.Entry<String, Items>> itemsOf(Sources sources, NetworkCoverage network, List<Found> found) {
        List<Found> here = found.stream()
                .filter(each -> each.network().equals(network.network()))
                .toList();
        Uni<IndexedMovements> movements = network.index() == null
                ? Uni.createFrom().item(Items.NOTHING)
                : sources.movements(network.network(), here);
        return movements.map(index ->
                Map.entry(network.network(), new Items(network.caip2(), sources.sent(), network.index(), index)));
    }
}
