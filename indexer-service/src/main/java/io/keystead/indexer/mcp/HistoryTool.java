package io.keystead.indexer.mcp;

import static java.util.Objects.requireNonNullElse;

import io.keystead.indexer.accounts.Coverage;
import io.keystead.indexer.chain.Id;
import io.keystead.indexer.chain.Transfer;
import io.keystead.indexer.history.ContractType;
import io.keystead.indexer.history.History;
import io.keystead.indexer.history.StoredHistory;
import io.keystead.indexer.history.Transaction;
import io.keystead.indexer.networks.IndexedNetwork;
import io.keystead.indexer.paging.PageRequest;
import io.keystead.platform.errors.ApiException;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.time.Instant;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The tool {@code get_history}. A token whose decimals have not been read yet is left out, since its amounts would be
 * wrong, and {@code backfilling} is then true.
 */
@Singleton
class HistoryTool {
    private static final int DEFAULT_TRANSACTIONS = 10;

    private final ToolArguments arguments;
    private final History history;

    public record Input(
            String address,
            @Nullable String token,
            @Nullable String network,
            @Nullable Integer limit,
            @Nullable Boolean includeSpam,
            @Nullable String cursor) {}

    record TransferRow(
            String direction,
            String token,
            ContractType type,
            Id from,
            Id to,
            @Nullable String tokenId,
            String amount,
            boolean verified,
            @Nullable Boolean spam) {}

    record TransactionRow(Id txnHash, long blockNumber, Instant time, List<TransferRow> transfers, boolean truncated) {}

    public record Output(
            String network,
            List<TransactionRow> transactions,
            @Nullable Long blockNumber,
            boolean backfilling,
            @Nullable Long historyFromBlock,
            Coverage.@Nullable NativeTransfers nativeTransfers,
            @Nullable String nextCursor) {}

    HistoryTool(ToolArguments arguments, History history) {
        this.arguments = arguments;
        this.history = history;
    }

    Uni<Output> list(Input input) {
        IndexedNetwork network = arguments.network(input.network(), input.address());
        return history.of(network, query(network, input), true)
                .map(listing -> new Output(
                        network.name(),
                        listing.transactions().stream()
                                .map(transaction -> transactionRow(network, transaction))
                                .filter(row -> !row.transfers().isEmpty())
                                .toList(),
                        listing.coverage().blockNumber(),
                        listing.coverage().backfilling(),
                        listing.coverage().historyFromBlock(),
                        listing.coverage().nativeTransfers(),
                        listing.page().after()));
    }

    private static StoredHistory.Query query(IndexedNetwork network, Input input) {
        Id account = network.live().address("address", input.address());
        int limit = requireNonNullElse(input.limit(), DEFAULT_TRANSACTIONS);
        if (limit < 1 || limit > PageRequest.MAX_SIZE) {
            throw ApiException.invalid("limit", "must be from 1 to " + PageRequest.MAX_SIZE);
        }
        String token = requireNonNullElse(input.token(), "");
        List<Id> contracts = token.isBlank()
                ? List.of()
                : List.of(
                        ToolArguments.isNative(network, token)
                                ? Transfer.NATIVE
                                : ToolArguments.contract(network, token));
        // To name an unverified token is to ask for it, even if it is spam. A verified one's spam is left out as usual.
        List<Id> unverified = contracts.stream()
                .filter(contract -> !contract.equals(Transfer.NATIVE)
                        && network.tokenAt(contract).isEmpty())
                .toList();
        return new StoredHistory.Query(
                account,
                contracts,
                List.of(),
                null,
                0,
                Long.MAX_VALUE,
                true,
                ToolArguments.tokens(input.includeSpam(), unverified),
                PageRequest.atCursor(input.cursor(), limit));
    }

    private static TransactionRow transactionRow(IndexedNetwork network, Transaction transaction) {
        return new TransactionRow(
                transaction.txnHash(),
                transaction.blockNumber(),
                transaction.timestamp(),
                transaction.transfers().stream()
                        .filter(log -> log.contractType() != ContractType.ERC20 || log.contractInfo() != null)
                        .flatMap(log ->
                                IntStream.range(0, log.amounts().size()).mapToObj(i -> transferRow(network, log, i)))
                        .toList(),
                transaction.truncated());
    }

    private static TransferRow transferRow(IndexedNetwork network, Transaction.Movement log, int position) {
        boolean isNative = log.contractType() == ContractType.NATIVE;
        boolean collectible = log.contractType().isCollectible();
        String units = log.amounts().get(position);
        return new TransferRow(
                log.transferType().name(),
                isNative ? network.nativeToken().symbol() : TokenLabels.name(network, log.contractAddress()),
                log.contractType(),
                log.from(),
                log.to(),
                collectible ? log.tokenIds().get(position) : null,
                isNative
                        ? TokenLabels.wholeNativeTokens(network, units)
                        : TokenLabels.wholeTokens(units, collectible, log.contractInfo()),
                isNative || network.tokenAt(log.contractAddress()).isPresent(),
                log.isSpam() ? Boolean.TRUE : null);
    }
}
