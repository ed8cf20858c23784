package io.keystead.indexer.activity;

import io.keystead.indexer.accounts.Coverage;
import io.keystead.indexer.accounts.FollowedAccounts;
import io.keystead.indexer.chain.Id;
import io.keystead.indexer.networks.IndexedNetwork;
import io.keystead.indexer.networks.IndexedNetworks;
import io.keystead.platform.activity.IndexCoverage;
import io.keystead.platform.activity.IndexedMovements;
import io.keystead.platform.activity.IndexedPages;
import io.keystead.platform.background.Sequence;
import io.smallrye.mutiny.Uni;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;

/** Tells auth-service what moved from and to a wallet, which it has proved that its caller may read. */
@Path("/internal/activity")
public class ActivityResource {
    private final IndexedNetworks networks;
    private final FollowedAccounts accounts;
    private final TransactionScan scan;
    private final Movements movements;

    ActivityResource(IndexedNetworks networks, FollowedAccounts accounts, TransactionScan scan, Movements movements) {
        this.networks = networks;
        this.accounts = accounts;
        this.scan = scan;
        this.movements = movements;
    }

    @POST
    @Path("pages")
    public Uni<IndexedPages> pages(IndexedPages.Request request) {
        List<IndexedNetwork> indexed = networks.all().stream()
                .filter(network -> request.networks().containsKey(network.id()))
                .toList();
        return Sequence.map(indexed, network -> page(network, request).map(page -> Map.entry(network.id(), page)))
                .map(pages -> new IndexedPages(
                        pages.stream().collect(Collectors.toMap(Map.Entry::getKey, Map.Entry::getValue))));
    }

    @POST
    @Path("movements")
    public Uni<IndexedMovements> movements(IndexedMovements.Request request) {
        IndexedNetwork network = networks.require(request.network());
        return movements.of(network, network.live().address("address", request.address()), request);
    }

    /** The coverage is read first, so that the rows reflect at least its block. */
    private Uni<IndexedPages.Page> page(IndexedNetwork network, IndexedPages.Request request) {
        Id account = network.live().address("address", request.address());
        IndexedPages.Range range = Objects.requireNonNull(request.networks().get(network.id()));
        return accounts.follow(network, account)
                .chain(coverage -> scan.page(network, account, range, request.includeSpam(), shared(coverage)));
    }

    private static IndexCoverage shared(Coverage coverage) {
        Coverage.NativeTransfers ether = coverage.nativeTransfers();
        return new IndexCoverage(
                coverage.blockNumber(),
                coverage.headBlockNumber(),
                coverage.backfilling(),
                coverage.historyFromBlock(),
                coverage.historyKeptSince(),
                ether == null
                        ? null
                        : new IndexCoverage.NativeTransfers(
                                ether.source(), ether.fromBlock(), ether.internalFromBlock()));
    }
}
