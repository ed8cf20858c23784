package io.keystead.indexer.mcp;

import static java.util.Objects.requireNonNullElse;

import io.keystead.evm.Amounts;
import io.keystead.indexer.balances.Balances;
import io.keystead.indexer.balances.NativeBalance;
import io.keystead.indexer.balances.StoredBalances;
import io.keystead.indexer.balances.TokenBalance;
import io.keystead.indexer.chain.Id;
import io.keystead.indexer.chain.TokenStandard;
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
 * The tools {@code list_balances} and {@code get_history}. A token that is not configured is named by its address
 * alone: its own name is untrusted text, which a model could take for a fact or an instruction.
 */
@Singleton
class ListingTools {
    private static final int DEFAULT_TRANSACTIONS = 10;

    private final ToolArguments arguments;
    private final Balances balances;
    private final History history;

    record BalancesInput(
            String address,
            @Nullable String network,
            @Nullable String cursor) {}

    record HistoryInput(
            String address,
            @Nullable String token,
            @Nullable String network,
            @Nullable Integer limit,
            @Nullable String cursor) {}

    record BalanceRow(
            String token,
            String type,
            @Nullable Id contract,
            String balance,
            @Nullable String usd,
            boolean verified) {}

    record BalancesOutput(
            String network,
            List<BalanceRow> balances,
            @Nullable Long blockNumber,
            boolean backfilling,
            @Nullable String nextCursor) {}

    record TransferRow(
            String direction,
            String token,
            TokenStandard type,
            Id from,
            Id to,
            @Nullable String tokenId,
            String amount,
            boolean verified) {}

    record TransactionRow(Id txnHash, long blockNumber, Instant time, List<TransferRow> transfers, boolean truncated) {}

    record HistoryOutput(
            String network,
            List<TransactionRow> transactions,
            @Nullable Long blockNumber,
            boolean backfilling,
            @Nullable String nextCursor) {}

    ListingTools(ToolArguments arguments, Balances balances, History history) {
        this.arguments = arguments;
        this.balances = balances;
        this.history = history;
    }

    Uni<BalancesOutput> balances(BalancesInput input) {
        IndexedNetwork network = arguments.network(input.network(), input.address());
        Id account = network.live().address("address", input.address());
        var query = new StoredBalances.Query(
                account, null, null, false, PageRequest.atCursor(input.cursor(), PageRequest.MAX_SIZE));
        boolean firstPage = input.cursor() == null || input.cursor().isBlank();
        Uni<List<BalanceRow>> own = firstPage && !network.indexesNativeToken()
                ? balances.ofNative(network, account).map(balance -> List.of(balanceRow(network, balance)))
                : Uni.createFrom().item(List.of());
        return balances.ofTokens(network, query, true)
                .chain(listing -> own.map(first -> new BalancesOutput(
                        network.name(),
                        Stream.concat(
                                        first.stream(),
                                        listing.balances().stream().map(row -> balanceRow(network, row)))
                                .toList(),
                        listing.coverage().blockNumber(),
                        listing.coverage().backfilling(),
                        listing.page().after())));
    }

    Uni<HistoryOutput> history(HistoryInput input) {
        IndexedNetwork network = arguments.network(input.network(), input.address());
        Id account = network.live().address("address", input.address());
        String token = requireNonNullElse(input.token(), "");
        if (ToolArguments.isNative(network, token)) {
            throw ApiException.invalid(
                    "token", "is the native token, whose transfers leave no logs and are not indexed");
        }
        int limit = requireNonNullElse(input.limit(), DEFAULT_TRANSACTIONS);
        if (limit < 1 || limit > PageRequest.MAX_SIZE) {
            throw ApiException.invalid("limit", "must be from 1 to " + PageRequest.MAX_SIZE);
        }
        List<Id> contracts = token.isBlank() ? List.of() : List.of(ToolArguments.contract(network, token));
        var query = new StoredHistory.Query(
                account, contracts, List.of(), null, 0, Long.MAX_VALUE, PageRequest.atCursor(input.cursor(), limit));
        return history.of(network, query, true)
                .map(listing -> new HistoryOutput(
                        network.name(),
                        listing.transactions().stream()
                                .map(transaction -> transactionRow(network, transaction))
                                .toList(),
                        listing.coverage().blockNumber(),
                        listing.coverage().backfilling(),
                        listing.page().after()));
    }

    private static BalanceRow balanceRow(IndexedNetwork network, NativeBalance balance) {
        String wholeTokens = Amounts.format(
                new BigInteger(balance.balance()), network.nativeToken().decimals());
        return new BalanceRow(balance.symbol(), "NATIVE", null, wholeTokens, balance.balanceUsd(), true);
    }

    private static BalanceRow balanceRow(IndexedNetwork network, TokenBalance row) {
        return new BalanceRow(
                label(network, row.contractAddress()),
                row.contractType().name(),
                row.contractAddress(),
                wholeTokens(row.balance(), row.contractType(), row.contractInfo()),
                row.balanceUsd(),
                network.tokenAt(row.contractAddress()).isPresent());
    }

    private static TransactionRow transactionRow(IndexedNetwork network, Transaction transaction) {
        List<TransferRow> transfers = new ArrayList<>();
        for (Transaction.Movement log : transaction.transfers()) {
            for (int i = 0; i < log.amounts().size(); i++) {
                transfers.add(new TransferRow(
                        log.transferType().name(),
                        label(network, log.contractAddress()),
                        log.contractType(),
                        log.from(),
                        log.to(),
                        log.contractType().isCollectible() ? log.tokenIds().get(i) : null,
                        wholeTokens(log.amounts().get(i), log.contractType(), log.contractInfo()),
                        network.tokenAt(log.contractAddress()).isPresent()));
            }
        }
        return new TransactionRow(
                transaction.txnHash(),
                transaction.blockNumber(),
                transaction.timestamp(),
                transfers,
                transaction.truncated());
    }

    private static String label(IndexedNetwork network, Id contract) {
        return network.tokenAt(contract).map(IndexedNetwork.Token::symbol).orElse(contract.toString());
    }

    private static String wholeTokens(String units, TokenStandard standard, @Nullable ContractInfo contract) {
        Integer decimals = standard.isCollectible() || contract == null ? null : contract.decimals();
        return Amounts.format(new BigInteger(units), requireNonNullElse(decimals, 0));
    }
}
