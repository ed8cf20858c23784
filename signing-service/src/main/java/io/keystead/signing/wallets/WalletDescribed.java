package io.keystead.signing.wallets;

import io.keystead.platform.events.Event;
import io.keystead.signing.model.KeyIdentity;
import io.keystead.signing.model.Owner;
import java.time.Instant;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** The data of the event that says what an existing wallet is. It has the fields of {@link WalletCreated}, and its age. */
record WalletDescribed(
        String projectId,
        UUID userId,
        UUID walletId,
        String type,
        String address,
        @Nullable String owner,
        @Nullable String externalId,
        Instant createdAt,
        @Nullable Instant importedAt) {

    static Event event(WalletDetails wallet) {
        KeyIdentity key = wallet.key();
        Owner owner = key.owner();
        return new Event(
                "keystead.wallets",
                "wallet.described",
                key.id().toString(),
                new WalletDescribed(
                        owner.projectId(),
                        owner.id(),
                        key.id(),
                        key.family().wireName(),
                        key.address(),
                        owner.kindInEvents(),
                        wallet.externalId(),
                        wallet.createdAt(),
                        wallet.importedAt()));
    }
}
