package io.keystead.signing.wallets;

import io.keystead.platform.events.Event;
import io.keystead.signing.model.Owner;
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
        @Nullable String externalId) {

    static Event event(Wallet wallet) {
        Owner owner = Owner.stored(wallet.owner, wallet.projectId, wallet.userId);
        return new Event(
                "keystead.wallets",
                "wallet.created",
                wallet.id.toString(),
                new WalletCreated(
                        wallet.projectId,
                        owner.id(),
                        wallet.id,
                        wallet.type,
                        wallet.address,
                        owner.kindInEvents(),
                        wallet.externalId));
    }
}
