package io.keystead.indexer.wallets;

import io.keystead.indexer.chain.Id;
import java.time.Instant;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** What one event says about a wallet. What it leaves out is null. */
record KnownWallet(
        String family,
        Id account,
        @Nullable Identity identity,
        @Nullable Instant createdAt,
        @Nullable Instant importedAt) {

    /**
     * Whose a wallet is. A deposit needs the first three, so an event that lacks one of them gives no identity.
     *
     * @param owner {@code project} for a server wallet, and null for a user's
     */
    record Identity(
            UUID walletId,
            String projectId,
            UUID userId,
            @Nullable String owner,
            @Nullable String externalId) {}
}
