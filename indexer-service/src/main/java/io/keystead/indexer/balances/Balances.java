package io.keystead.indexer.balances;

import io.keystead.indexer.accounts.Coverage;
import io.keystead.indexer.accounts.FollowedAccounts;
import io.keystead.indexer.chain.Holding;
import io.keystead.indexer.chain.Id;
import io.keystead.indexer.metadata.MetadataLookup;
import io.keystead.indexer.networks.IndexedNetwork;
import io.keystead.indexer.paging.Paged;
import io.keystead.indexer.prices.Prices;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.util.List;

/** Answers what an account holds, with the tokens' details and prices. */
@Singleton
public class Balances {
    private final FollowedAccounts accounts;
    private final StoredBalances stored;
    private final MetadataLookup metadataLookup;
    private final Prices prices;

    public record Listing(Paged.Page page, List<TokenBalance> balances, Coverage coverage) {}

    Balances(FollowedAccounts accounts, StoredBalances stored, MetadataLookup metadataLookup, Prices prices) {
        this.accounts = accounts;
        this.stored = stored;
        this.metadataLookup = metadataLookup;
        this.prices = prices;
    }

    public Uni<Listing> ofTokens(IndexedNetwork network, StoredBalances.Query query, boolean withMetadata) {
        // Built first, so that a bad page is refused before the address is followed.
        Uni<Paged<StoredBalances.Balance>> rows = stored.find(network, query);
        return accounts.follow(network, query.account())
                .chain(coverage -> rows.chain(found -> {
                    List<Holding> described = withMetadata
                            ? found.items().stream()
                                    .map(StoredBalances.Balance::holding)
                                    .toList()
                            : List.of();
                    return metadataLookup
                            .describe(network, described, query.byToken())
                            .map(details -> new Listing(
                                    found.page(),
                                    found.items().stream()
                                            .map(row -> toTokenBalance(network, row, query.byToken(), details))
                                            .toList(),
                                    coverage.unfinishedIf(!details.isComplete())));
                }));
    }

    /** Fees and rewards change a native balance with no transfer, so this always asks the node. */
    public Uni<NativeBalance> ofNative(IndexedNetwork network, Id account) {
        IndexedNetwork.NativeToken token = network.nativeToken();
        return network.live().nativeBalance(account).map(reading -> {
            Prices.Value value = prices.value(network, token.priceFeed(), reading.amount(), token.decimals());
            return new NativeBalance(
                    account,
                    network.chainId(),
                    token.symbol().equals("ETH") ? "Ether" : token.symbol(),
                    token.symbol(),
                    reading.amount().toString(),
                    value.total(),
                    value.price(),
                    value.updatedAt(),
                    reading.block().number(),
                    reading.block().hash());
        });
    }

    private TokenBalance toTokenBalance(
            IndexedNetwork network, StoredBalances.Balance row, boolean byToken, MetadataLookup.Details details) {
        Holding holding = row.holding();
        boolean collectible = holding.standard().isCollectible();
        Prices.Value value = network.tokenAt(holding.contract())
                .filter(token -> !collectible)
                .map(token -> prices.value(network, token.priceFeed(), row.amount(), token.decimals()))
                .orElse(Prices.Value.UNKNOWN);
        return new TokenBalance(
                holding.standard(),
                holding.contract(),
                holding.account(),
                holding.tokenId().toString(),
                row.amount().toString(),
                value.total(),
                value.price(),
                value.updatedAt(),
                row.blockHash(),
                row.blockNumber(),
                network.chainId(),
                collectible ? Long.toString(row.tokens()) : "0",
                collectible && !byToken,
                row.spam(),
                details.contract(holding),
                details.token(holding));
    }
}
