package io.keystead.indexer.mcp;

import static java.util.Objects.requireNonNullElse;

import io.keystead.evm.Amounts;
import io.keystead.indexer.accounts.Coverage;
import io.keystead.indexer.accounts.FollowedAccounts;
import io.keystead.indexer.chain.Id;
import io.keystead.indexer.chain.LiveChain;
import io.keystead.indexer.networks.IndexedNetwork;
import io.keystead.indexer.networks.IndexedNetworks;
import io.keystead.platform.errors.ApiException;
import io.smallrye.mutiny.Multi;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The tools {@code check_balance} and {@code list_networks}. */
@Singleton
class BalanceTools {
    private final ToolArguments arguments;
    private final IndexedNetworks networks;
    private final FollowedAccounts accounts;

    record BalanceInput(
            String address, String token, @Nullable String network) {}

    record BalanceOutput(String token, String balance) {}

    record Networks(List<NetworkInfo> networks) {}

    record NetworkInfo(
            String name,
            long chainId,
            String nativeToken,
            List<TokenInfo> tokens,
            @Nullable Long blockNumber,
            boolean backfilling) {}

    record TokenInfo(String symbol, Id address, int decimals) {}

    BalanceTools(ToolArguments arguments, IndexedNetworks networks, FollowedAccounts accounts) {
        this.arguments = arguments;
        this.networks = networks;
        this.accounts = accounts;
    }

    /** Asks the node, so the first answer about an address is right with no backfill to wait for. */
    Uni<BalanceOutput> check(BalanceInput input) {
        IndexedNetwork network = arguments.network(input.network(), input.address(), input.token());
        Id account = network.live().address("address", input.address());
        if (ToolArguments.isNative(network, input.token())) {
            IndexedNetwork.NativeToken token = network.nativeToken();
            return network.live()
                    .nativeBalance(account)
                    .map(reading ->
                            new BalanceOutput(token.symbol(), Amounts.format(reading.amount(), token.decimals())));
        }
        Id contract = ToolArguments.contract(network, input.token());
        Optional<IndexedNetwork.Token> listed = network.tokenAt(contract);
        return network.live().tokenBalance(account, contract).map(answer -> {
            LiveChain.TokenReading reading = answer.orElseThrow(
                    () -> ApiException.invalid("token", "is not a token that gives balances on " + network.name()));
            Integer decimals = listed.map(IndexedNetwork.Token::decimals).orElse(reading.decimals());
            return new BalanceOutput(
                    listed.map(IndexedNetwork.Token::symbol).orElse(contract.toString()),
                    Amounts.format(reading.amount(), requireNonNullElse(decimals, 0)));
        });
    }

    Uni<Networks> networks() {
        return Multi.createFrom()
                .iterable(networks.all())
                .onItem()
                .transformToUniAndConcatenate(
                        network -> accounts.coverage(network).map(coverage -> info(network, coverage)))
                .collect()
                .asList()
                .map(Networks::new);
    }

    private static NetworkInfo info(IndexedNetwork network, Coverage coverage) {
        return new NetworkInfo(
                network.name(),
                network.chainId(),
                network.nativeToken().symbol(),
                network.tokens().stream()
                        .map(token -> new TokenInfo(token.symbol(), token.address(), token.decimals()))
                        .toList(),
                coverage.blockNumber(),
                coverage.backfilling());
    }
}
