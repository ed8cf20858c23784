package io.keystead.signing.wallets;

import io.keystead.platform.events.Event;
import io.keystead.signing.model.KeyIdentity;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** Announces who must sign a server wallet's requests from now on, so that a team sees a change that it did not make. */
final class OwnerEvents {
    private static final String TOPIC = "keystead.wallets";

    private OwnerEvents() {}

    record OwnerChanged(
            String projectId, UUID walletId, @Nullable UUID ownerId) {}

    record QuorumChanged(String projectId, UUID ownerId, int keys, int threshold) {}

    static Event ownerChanged(KeyIdentity wallet, @Nullable UUID quorumId) {
        return new Event(
                TOPIC,
                "wallet.owner.changed",
                wallet.id().toString(),
                new OwnerChanged(wallet.owner().projectId(), wallet.id(), quorumId));
    }

    static Event quorumChanged(KeyQuorum quorum) {
        return new Event(
                TOPIC,
                "key-quorum.changed",
                quorum.id().toString(),
                new QuorumChanged(quorum.projectId(), quorum.id(), quorum.keys().size(), quorum.needed()));
    }
}
