package io.keystead.signing.wallets;

import java.util.UUID;
import org.jspecify.annotations.Nullable;

/**
 * The owner that a request asks a wallet to have.
 *
 * @param quorumId null for no owner
 * @param soleKey set if the quorum is yet to be made, of this key. It is the wallet's own, so that changing its keys
 *     later changes no other wallet
 */
public record NewOwner(@Nullable UUID quorumId, @Nullable OwnerKey soleKey) {
    public static final NewOwner NONE = new NewOwner(null, null);

    public static NewOwner of(KeyQuorum quorum) {
        return new NewOwner(quorum.id(), null);
    }

    public static NewOwner of(OwnerKey key) {
        return new NewOwner(UUID.randomUUID(), key);
    }

    /** Equal for two requests that ask for the same owner. */
    @Nullable
    String asked() {
        if (soleKey != null) {
            return soleKey.text();
        }
        return quorumId == null ? null : quorumId.toString();
    }
}
