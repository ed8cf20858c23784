package io.keystead.indexer.history;

import static java.util.Objects.requireNonNullElse;

import io.keystead.indexer.accounts.Coverage;
import io.keystead.indexer.accounts.FollowedAccounts;
import io.keystead.indexer.chain.Holding;
import io.keystead.indexer.chain.Id;
import io.keystead.indexer.chain.Transfer;
import io.keystead.indexer.history.StoredHistory.Entry;
import io.keystead.indexer.metadata.MetadataLookup;
import io.keystead.indexer.metadata.TokenMetadata;
import io.keystead.indexer.networks.IndexedNetwork;
import io.keystead.indexer.paging.Paged;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.time.Instant;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Answers what an account has sent and received. */
@Singleton
public class History {
    private final FollowedAccounts accounts;
    private final StoredHistory stored;
    private final MetadataLookup metadataLookup;

    public record Listing(Paged.Page page, List<Transaction> transactions, Coverage coverage) {}

    History(FollowedAccounts accounts, StoredHistory stored, MetadataLookup metadataLookup) {
        this.accounts = accounts;
        this.stored = stored;
        this.metadataLookup = metadataLookup;
    }

    public Uni<Listing> of(IndexedNetwork network, StoredHistory.Query query, boolean withMetadata) {
        Id account = query.account();
        // Built first, so that a bad page is refused before the address is followed.
        Uni<Paged<List<Entry>>> rows = stored.find(network, query);
        return accounts.follow(network, account)
                .chain(coverage -> rows.chain(found -> {
                    List<Holding> described = withMetadata
                            ? found.items().stream()
                                    .flatMap(List::stream)
                                    .map(Entry::transfer)
                                    .filter(each -> !each.isNative())
                                    .map(each -> each.holdingOf(account))
                                    .distinct()
                                    .toList()
                            : List.of();
                    return metadataLookup
                            .describe(network, described, true)
                            .map(details -> new Listing(
                                    found.page(),
                                    found.items().stream()
                                            .map(each -> transaction(network, account, each, details))
                                            .toList(),
                                    coverage.unfinishedIf(!details.isComplete())));
                }));
    }

    private static Transaction transaction(
            IndexedNetwork network, Id account, List<Entry> transfers, MetadataLookup.Details details) {
        Transfer.Origin origin = transfers.get(0).transfer().origin();
        List<Entry> given = transfers.subList(0, Math.min(transfers.size(), StoredHistory.MAX_PER_TRANSACTION));
        return new Transaction(
                origin.txnHash(),
                origin.blockNumber(),
                origin.blockHash(),
                network.chainId(),
                Instant.ofEpochSecond(origin.blockTime()),
                StoredHistory.groupBy(given, History::movementKey).stream()
                        .map(log -> movement(network, account, log, details))
                        .toList(),
                given.size() < transfers.size());
    }

    /** A transaction's native transfers may all have the same log index, so each stands by itself. */
    private static Object movementKey(Transfer transfer) {
        return transfer.isNative() ? transfer : transfer.origin().logIndex();
    }

    private static Transaction.Movement movement(
            IndexedNetwork network, Id account, List<Entry> entries, MetadataLookup.Details details) {
        List<Transfer> log = entries.stream().map(Entry::transfer).toList();
        Transfer first = log.get(0);
        Map<String, TokenMetadata> metadata = new LinkedHashMap<>();
        for (Transfer transfer : log) {
            TokenMetadata token = details.token(transfer.holdingOf(account));
            if (token != null) {
                metadata.put(token.tokenId(), token);
            }
        }
        int logIndex = first.origin().logIndex();
        return new Transaction.Movement(
                account.equals(first.sender()) ? Transaction.Direction.SEND : Transaction.Direction.RECEIVE,
                first.isNative() ? network.live().zeroAddress() : first.contract(),
                ContractType.of(first),
                requireNonNullElse(first.sender(), network.live().zeroAddress()),
                requireNonNullElse(first.recipient(), network.live().zeroAddress()),
                log.stream().map(each -> each.tokenId().toString()).toList(),
                log.stream().map(each -> each.amount().toString()).toList(),
                first.isNative() && logIndex == -1 ? -1 : Integer.toUnsignedLong(logIndex),
                entries.stream().allMatch(Entry::spam),
                details.contract(first.holdingOf(account)),
                metadata.isEmpty() ? null : metadata);
    }
}
