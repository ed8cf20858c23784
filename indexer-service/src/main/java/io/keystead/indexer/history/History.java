package io.keystead.indexer.history;

import static java.util.Objects.requireNonNullElse;

import io.keystead.indexer.accounts.Coverage;
import io.keystead.indexer.accounts.FollowedAccounts;
import io.keystead.indexer.chain.Holding;
import io.keystead.indexer.chain.Id;
import io.keystead.indexer.chain.Transfer;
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
        Uni<Paged<List<Transfer>>> rows = stored.find(network, query);
        return accounts.follow(network, account)
                .chain(coverage -> rows.chain(found -> {
                    List<Holding> described = withMetadata
                            ? found.items().stream()
                                    .flatMap(List::stream)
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
                                    coverage));
                }));
    }

    private static Transaction transaction(
            IndexedNetwork network, Id account, List<Transfer> transfers, MetadataLookup.Details details) {
        Transfer.Origin origin = transfers.get(0).origin();
        List<Transfer> given = transfers.subList(0, Math.min(transfers.size(), StoredHistory.MAX_PER_TRANSACTION));
        return new Transaction(
                origin.txnHash(),
                origin.blockNumber(),
                origin.blockHash(),
                network.chainId(),
                Instant.ofEpochSecond(origin.blockTime()),
                StoredHistory.groupBy(given, each -> each.origin().logIndex()).stream()
                        .map(log -> movement(network, account, log, details))
                        .toList(),
                given.size() < transfers.size());
    }

    private static Transaction.Movement movement(
            IndexedNetwork network, Id account, List<Transfer> log, MetadataLookup.Details details) {
        Transfer first = log.get(0);
        Map<String, TokenMetadata> metadata = new LinkedHashMap<>();
        for (Transfer transfer : log) {
            TokenMetadata token = details.token(transfer.holdingOf(account));
            if (token != null) {
                metadata.put(token.tokenId(), token);
            }
        }
        return new Transaction.Movement(
                account.equals(first.sender()) ? Transaction.Direction.SEND : Transaction.Direction.RECEIVE,
                first.contract(),
                first.standard(),
                requireNonNullElse(first.sender(), network.live().zeroAddress()),
                requireNonNullElse(first.recipient(), network.live().zeroAddress()),
                log.stream().map(each -> each.tokenId().toString()).toList(),
                log.stream().map(each -> each.amount().toString()).toList(),
                Integer.toUnsignedLong(first.origin().logIndex()),
                details.contract(first.holdingOf(account)),
                metadata.isEmpty() ? null : metadata);
    }
}
