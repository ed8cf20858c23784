package io.keystead.client.server;

import org.jspecify.annotations.Nullable;

/** A server wallet to make. */
public record NewWallet(
        String chainType,
        @Nullable String externalId,
        @Nullable String displayName,
        @Nullable String ownerId) {
    public static NewWallet ethereum() {
        return new NewWallet("ethereum", null, null, null);
    }

    public static NewWallet starknet() {
        return new NewWallet("starknet", null, null, null);
    }

    /** Your own name for it, which is unique in the project. Making it again then gives the same wallet. */
    public NewWallet withExternalId(String id) {
        return new NewWallet(chainType, id, displayName, ownerId);
    }

    public NewWallet withDisplayName(String name) {
        return new NewWallet(chainType, externalId, name, ownerId);
    }

    public NewWallet ownedBy(String keyQuorumId) {
        return new NewWallet(chainType, externalId, displayName, keyQuorumId);
    }
}
