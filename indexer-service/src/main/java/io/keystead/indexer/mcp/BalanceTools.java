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
    private final Arguments arguments;
    private final IndexedNetworks networks;
    private final FollowedAccounts accounts;

    record Question(String address, String token, @Nullable String network) {}

    record Answer(String token, String balance) {}

    record Networks(List<NetworkInfo> networks) {}

    record NetworkInfo(
            String name,
            long chainId,
            String nativeToken,
            List<TokenInfo> tokens,
            @Nullable Long blockNumber,
            boolean backfilling) {}

    record TokenInfo(String symbol, Id address, int decimals) {}

    BalanceTools(Arguments arguments, IndexedNetworks networks, FollowedAccounts accounts) {
        this.arguments = arguments;
        this.networks = networks;
        this.accounts = accounts;
    }

    /** Asks the node, so the first answer about an address is right with no backfill to wait for. */
    Uni<Answer> check(Question question) {
        IndexedNetwork network = arguments.network(question.network(), question.address(), question.token());
        Id account = network.live().address("address", question.address());
        if (Arguments.isNative(network, question.token())) {
            IndexedNetwork.NativeToken token = network.nativeToken();
            return network.live()
                    .nativeBalance(account)
                    .map(reading -> new Answer(token.symbol(), Amounts.format(reading.amount(), token.decimals())));
        }
        Id contract = Arguments.contract(network, question.token());
        Optional<IndexedNetwork.Token> listed = network.tokenAt(contract);
        return network.live().tokenBalance(account, contract).map(answer -> {
            LiveChain.TokenReading reading = answer.orElseThrow(
                    () -> ApiException.invalid("token", "is not a token that gives balances on " + network.name()));
            Integer decimals = listed.map(IndexedNetwork.Token::decimals).orElse(reading.decimals());
            return new Answer(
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
