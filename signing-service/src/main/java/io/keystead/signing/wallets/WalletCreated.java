package io.keystead.signing.wallets;

import io.keystead.platform.events.Event;
import io.keystead.signing.model.KeyIdentity;
import io.keystead.signing.model.Owner;
import java.time.Instant;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** The data of the event {@code wallet.created}. */
record WalletCreated(
        String projectId,
        UUID userId,
        UUID walletId,
        String type,
        String address,
        @Nullable String owner,
        @Nullable String externalId,
        @Nullable Instant importedAt) {

    static Event event(Wallet wallet) {
        Owner owner = Owner.stored(wallet.owner, wallet.projectId, wallet.userId);
        return event(owner, wallet.id, wallet.type, wallet.address, wallet.externalId, null);
    }

    static Event event(WalletDetails wallet) {
        KeyIdentity key = wallet.key();
        return event(
                key.owner(),
                key.id(),
                key.family().wireName(),
                key.address(),
                wallet.externalId(),
                wallet.importedAt());
    }

    private static Event event(
            Owner owner,
            UUID id,
            String type,
            String address,
            @Nullable String externalId,
            @Nullable Instant importedAt) {
        return new Event(
                "keystead.wallets",
                "wallet.created",
                id.toString(),
                new WalletCreated(
                        owner.projectId(),
                        owner.id(),
                        id,
                        type,
                        address,
                        owner.kindInEvents(),
                        externalId,
                        importedAt));
    }
}
