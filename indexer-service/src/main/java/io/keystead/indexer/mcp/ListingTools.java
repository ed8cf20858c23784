package io.keystead.indexer.mcp;

import static java.util.Objects.requireNonNullElse;

import io.keystead.evm.Amounts;
import io.keystead.indexer.balances.Balances;
import io.keystead.indexer.balances.NativeBalance;
import io.keystead.indexer.balances.StoredBalances;
import io.keystead.indexer.balances.TokenBalance;
import io.keystead.indexer.chain.Id;
import io.keystead.indexer.chain.Standard;
import io.keystead.indexer.history.History;
import io.keystead.indexer.history.StoredHistory;
import io.keystead.indexer.history.Transaction;
import io.keystead.indexer.metadata.ContractInfo;
import io.keystead.indexer.networks.IndexedNetwork;
import io.keystead.indexer.paging.PageRequest;
import io.keystead.platform.errors.ApiException;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.math.BigInteger;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The tools {@code list_balances} and {@code get_history}. They name an unlisted token by its address alone: the name
 * that it gives itself is a stranger's text, which a model could take for a fact or an instruction.
 */
@Singleton
class ListingTools {
    private static final int DEFAULT_TRANSACTIONS = 10;

    private final Arguments arguments;
    private final Balances balances;
    private final History history;

    record BalancesQuestion(
            String address,
            @Nullable String network,
            @Nullable String cursor) {}

    record HistoryQuestion(
            String address,
            @Nullable String token,
            @Nullable String network,
            @Nullable Integer limit,
            @Nullable String cursor) {}

    record Held(
            String token,
            String type,
            @Nullable Id contract,
            String balance,
            @Nullable String usd,
            boolean verified) {}

    record Holdings(
            String network,
            List<Held> balances,
            @Nullable Long blockNumber,
            boolean backfilling,
            @Nullable String nextCursor) {}

    record Moved(
            String direction,
            String token,
            Standard type,
            Id from,
            Id to,
            @Nullable String tokenId,
            String amount,
            boolean verified) {}

    record Entry(Id txnHash, long blockNumber, Instant time, List<Moved> transfers, boolean truncated) {}

    record Entries(
            String network,
            List<Entry> transactions,
            @Nullable Long blockNumber,
            boolean backfilling,
            @Nullable String nextCursor) {}

    ListingTools(Arguments arguments, Balances balances, History history) {
        this.arguments = arguments;
        this.balances = balances;
        this.history = history;
    }

    Uni<Holdings> balances(BalancesQuestion question) {
        IndexedNetwork network = arguments.network(question.network(), question.address());
        Id account = network.live().address("address", question.address());
        var query = new StoredBalances.Query(
                account, null, null, false, PageRequest.atCursor(question.cursor(), PageRequest.MAX_SIZE));
        boolean firstPage = question.cursor() == null || question.cursor().isBlank();
        Uni<List<Held>> own = firstPage && !network.indexesNativeToken()
                ? balances.ofNative(network, account).map(balance -> List.of(held(network, balance)))
                : Uni.createFrom().item(List.of());
        return balances.ofTokens(network, query, true)
                .chain(listing -> own.map(first -> new Holdings(
                        network.name(),
                        Stream.concat(
                                        first.stream(),
                                        listing.balances().stream().map(row -> held(network, row)))
                                .toList(),
                        listing.coverage().blockNumber(),
                        listing.coverage().backfilling(),
                        listing.page().after())));
    }

    Uni<Entries> history(HistoryQuestion question) {
        IndexedNetwork network = arguments.network(question.network(), question.address());
        Id account = network.live().address("address", question.address());
        String token = requireNonNullElse(question.token(), "");
        if (Arguments.isNative(network, token)) {
            throw ApiException.invalid(
                    "token", "is the native token, whose transfers leave no logs and are not indexed");
        }
        int limit = requireNonNullElse(question.limit(), DEFAULT_TRANSACTIONS);
        if (limit < 1 || limit > PageRequest.MAX_SIZE) {
            throw ApiException.invalid("limit", "must be from 1 to " + PageRequest.MAX_SIZE);
        }
        List<Id> contracts = token.isBlank() ? List.of() : List.of(Arguments.contract(network, token));
        var query = new StoredHistory.Query(
                account, contracts, List.of(), null, 0, Long.MAX_VALUE, PageRequest.atCursor(question.cursor(), limit));
        return history.of(network, query, true)
                .map(listing -> new Entries(
                        network.name(),
                        listing.transactions().stream()
                                .map(transaction -> entry(network, transaction))
                                .toList(),
                        listing.coverage().blockNumber(),
                        listing.coverage().backfilling(),
                        listing.page().after()));
    }

    private static Held held(IndexedNetwork network, NativeBalance balance) {
        String whole = Amounts.format(
                new BigInteger(balance.balance()), network.nativeToken().decimals());
        return new Held(balance.symbol(), "NATIVE", null, whole, balance.balanceUsd(), true);
    }

    private static Held held(IndexedNetwork network, TokenBalance row) {
        return new Held(
                label(network, row.contractAddress()),
                row.contractType().name(),
                row.contractAddress(),
                whole(row.balance(), row.contractType(), row.contractInfo()),
                row.balanceUsd(),
                network.tokenAt(row.contractAddress()).isPresent());
    }

    private static Entry entry(IndexedNetwork network, Transaction transaction) {
        List<Moved> moved = new ArrayList<>();
        for (Transaction.Movement log : transaction.transfers()) {
            for (int i = 0; i < log.amounts().size(); i++) {
                moved.add(new Moved(
                        log.transferType().name(),
                        label(network, log.contractAddress()),
                        log.contractType(),
                        log.from(),
                        log.to(),
                        log.contractType().isCollectible() ? log.tokenIds().get(i) : null,
                        whole(log.amounts().get(i), log.contractType(), log.contractInfo()),
                        network.tokenAt(log.contractAddress()).isPresent()));
            }
        }
        return new Entry(
                transaction.txnHash(),
                transaction.blockNumber(),
                transaction.timestamp(),
                moved,
                transaction.truncated());
    }

    private static String label(IndexedNetwork network, Id contract) {
        return network.tokenAt(contract).map(IndexedNetwork.Token::symbol).orElse(contract.toString());
    }

    private static String whole(String units, Standard standard, @Nullable ContractInfo contract) {
        Integer decimals = standard.isCollectible() || contract == null ? null : contract.decimals();
        return Amounts.format(new BigInteger(units), requireNonNullElse(decimals, 0));
    }
}
