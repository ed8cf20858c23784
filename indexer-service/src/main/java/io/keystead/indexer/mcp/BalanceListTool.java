package io.keystead.indexer.mcp;

import io.keystead.indexer.balances.Balances;
import io.keystead.indexer.balances.NativeBalance;
import io.keystead.indexer.balances.StoredBalances;
import io.keystead.indexer.balances.TokenBalance;
import io.keystead.indexer.chain.Id;
import io.keystead.indexer.networks.IndexedNetwork;
import io.keystead.indexer.paging.PageRequest;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The tool {@code list_balances}. A token whose decimals have not been read yet is left out, since its amount would be
 * wrong, and {@code backfilling} is then true.
 */
@Singleton
class BalanceListTool {
    private final ToolArguments arguments;
    private final Balances balances;

    record Input(
            String address,
            @Nullable String network,
            @Nullable Boolean includeSpam,
            @Nullable String cursor) {}

    record BalanceRow(
            String token,
            String type,
            @Nullable Id contract,
            String balance,
            @Nullable String usd,
            boolean verified,
            @Nullable Boolean spam) {}

    record Output(
            String network,
            List<BalanceRow> balances,
            @Nullable Long blockNumber,
            boolean backfilling,
            @Nullable String nextCursor) {}

    BalanceListTool(ToolArguments arguments, Balances balances) {
        this.arguments = arguments;
        this.balances = balances;
    }

    Uni<Output> list(Input input) {
        IndexedNetwork network = arguments.network(input.network(), input.address());
        Id account = network.live().address("address", input.address());
        var query = new StoredBalances.Query(
                account,
                null,
                null,
                false,
                ToolArguments.tokens(input.includeSpam(), List.of()),
                PageRequest.atCursor(input.cursor(), PageRequest.MAX_SIZE));
        boolean firstPage = input.cursor() == null || input.cursor().isBlank();
        Uni<List<BalanceRow>> own = firstPage && !network.indexesNativeToken()
                ? balances.ofNative(network, account).map(balance -> List.of(balanceRow(network, balance)))
                : Uni.createFrom().item(List.of());
        return balances.ofTokens(network, query, true)
                .chain(listing -> own.map(first -> new Output(
                        network.name(),
                        Stream.concat(
                                        first.stream(),
                                        listing.balances().stream()
                                                .filter(row ->
                                                        row.contractType().isCollectible()
                                                                || row.contractInfo() != null)
                                                .map(row -> balanceRow(network, row)))
                                .toList(),
                        listing.coverage().blockNumber(),
                        listing.coverage().backfilling(),
                        listing.page().after())));
    }

    private static BalanceRow balanceRow(IndexedNetwork network, NativeBalance balance) {
        String wholeTokens = TokenLabels.wholeNativeTokens(network, balance.balance());
        return new BalanceRow(balance.symbol(), "NATIVE", null, wholeTokens, balance.balanceUsd(), true, null);
    }

    private static BalanceRow balanceRow(IndexedNetwork network, TokenBalance row) {
        return new BalanceRow(
                TokenLabels.name(network, row.contractAddress()),
                row.contractType().name(),
                row.contractAddress(),
                TokenLabels.wholeTokens(row.balance(), row.contractType().isCollectible(), row.contractInfo()),
                row.balanceUsd(),
                network.tokenAt(row.contractAddress()).isPresent(),
                row.isSpam() ? Boolean.TRUE : null);
    }
}
