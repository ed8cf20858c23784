package io.keystead.platform.activity;

import java.time.Instant;
import java.util.List;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/**
 * Some of the transactions that a wallet has accepted, newest quote first. It also proves that the caller may read the
 * wallet.
 *
 * @param networks the ids of the networks that were searched
 * @param others transactions that are not on this page, and were mined in one chain transaction with one that is
 */
public record SentPage(UUID walletId, String address, List<String> networks, List<Entry> entries, List<Entry> others) {

    /**
     * Asks for a page.
     *
     * @param network null for every network of the wallet's family
     * @param from the position of the first entry; null for the newest
     */
    public record Request(
            String walletId,
            @Nullable String network,
            @Nullable String from,
            int size) {}

    /**
     * One transaction.
     *
     * @param position never changes, whatever becomes of the transaction
     * @param txnHash in lower case with all its digits: of the attempt that was mined, or while it is pending of the first
     * @param blockNumber null unless it was mined
     */
    public record Entry(
            String position,
            Instant preparedAt,
            String network,
            @Nullable String txnHash,
            @Nullable Long blockNumber,
            Sending sending) {}

    /** Chain transactions that involve a wallet. Asked with some, signing-service answers those that it sent for it. */
    public record Hashes(UUID walletId, List<String> hashes) {}
}
