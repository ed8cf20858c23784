package io.keystead.auth.activity;

import io.keystead.platform.activity.Asset;
import io.keystead.platform.activity.IndexCoverage;
import io.keystead.platform.activity.IndexedMovements;
import io.keystead.platform.activity.IndexedMovements.Moved;
import io.keystead.platform.activity.IndexedPages;
import io.keystead.platform.activity.Movement;
import io.keystead.platform.activity.Sending;
import io.keystead.platform.activity.SentPage;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Makes the items of one network from what both services say.
 *
 * @param coverage null if the network is not indexed
 */
record Items(String caip2, SentPage sent, @Nullable IndexCoverage coverage, IndexedMovements index) {
    static final IndexedMovements NOTHING = new IndexedMovements(Map.of(), Map.of());

    private static final int MAX_TOKENS_DESCRIBED = 500;

    /** What to ask the index about one network's part of a page. What the wallet sent itself is never hidden as spam. */
    static IndexedMovements.Request request(String network, String address, List<Found> found, boolean includeSpam) {
        List<IndexedMovements.Wanted> wanted = new ArrayList<>();
        List<Movement> requested = new ArrayList<>();
        for (Found each : found) {
            if (each instanceof Found.Indexed indexed) {
                IndexedPages.Entry entry = indexed.entry();
                wanted.add(new IndexedMovements.Wanted(entry.blockNumber(), entry.txnHash(), includeSpam));
            } else if (each instanceof Found.Sent own) {
                SentPage.Entry entry = own.entry();
                if (entry.blockNumber() != null && entry.txnHash() != null) {
                    wanted.add(new IndexedMovements.Wanted(entry.blockNumber(), entry.txnHash(), true));
                }
                requested.addAll(entry.sending().requested());
            }
        }
        List<String> tokens = requested.stream()
                .map(Movement::token)
                .filter(token -> !token.verified())
                .map(Asset::address)
                .filter(Objects::nonNull)
                .distinct()
                .limit(MAX_TOKENS_DESCRIBED)
                .toList();
        return new IndexedMovements.Request(network, address, wanted, tokens);
    }

    /** Empty for a transaction that a reorg has undone, or that has turned out to be spam, since it was found. */
    Optional<Item> of(Found found) {
        if (found instanceof Found.Sent own) {
            return Optional.of(sent(own.entry()));
        }
        IndexedPages.Entry entry = ((Found.Indexed) found).entry();
        return Optional.ofNullable(index.transactions().get(entry.txnHash()))
                .map(moved -> indexed(found.network(), entry, moved));
    }

    private Item indexed(String network, IndexedPages.Entry entry, Moved moved) {
        boolean spam = moved.movements().stream().allMatch(Movement::spam);
        boolean received = moved.movements().stream()
                .filter(each -> spam || !each.spam())
                .allMatch(each -> each.direction() == Movement.Direction.IN);
        return new Item(
                network + ":" + entry.txnHash(),
                received ? Item.Kind.RECEIVED : Item.Kind.OUTGOING,
                network,
                caip2,
                entry.blockTime(),
                entry.txnHash(),
                entry.blockNumber(),
                entry.blockTime(),
                moved.movements(),
                moved.truncated(),
                spam,
                null);
    }

    private Item sent(SentPage.Entry entry) {
        Sending sending = entry.sending();
        Moved moved = entry.blockNumber() == null ? null : index.transactions().get(entry.txnHash());
        List<Movement> transfers = moved == null ? List.of() : Attribution.of(sending.txnId(), minedWith(entry), moved);
        return new Item(
                sending.txnId().toString(),
                Item.Kind.SENT,
                entry.network(),
                caip2,
                entry.preparedAt(),
                entry.txnHash(),
                entry.blockNumber(),
                moved == null ? null : moved.blockTime(),
                transfers.isEmpty() && mayHaveMovedMore(entry) ? null : transfers,
                moved != null && moved.truncated(),
                false,
                sending.requesting(
                        sending.requested().stream().map(this::described).toList()));
    }

    /** An empty list must mean that nothing moved, and never that the index has not seen it. */
    private boolean mayHaveMovedMore(SentPage.Entry entry) {
        Long block = entry.blockNumber();
        return block != null
                && entry.sending().failure() == null
                && (!entry.sending().requested().isEmpty()
                        || coverage == null
                        || !coverage.includes(block, entry.preparedAt()));
    }

    private List<Sending> minedWith(SentPage.Entry entry) {
        return Stream.concat(sent.entries().stream(), sent.others().stream())
                .filter(other -> other.blockNumber() != null
                        && other.network().equals(entry.network())
                        && Objects.equals(other.txnHash(), entry.txnHash()))
                .map(SentPage.Entry::sending)
                .toList();
    }

    private Movement described(Movement requested) {
        String address = requested.token().address();
        return address == null ? requested : requested.with(index.tokens().getOrDefault(address, requested.token()));
    }
}
