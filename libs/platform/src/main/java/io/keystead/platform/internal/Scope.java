package io.keystead.platform.internal;

import io.keystead.platform.errors.ApiException;
import io.keystead.platform.errors.ErrorCode;
import io.keystead.platform.errors.Reason;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/**
 * What a credential may do. A signed-in device has the {@link #FULL} scope. A scope that names a wallet or a network
 * may only send transactions, and only there.
 */
public record Scope(@Nullable UUID walletId, @Nullable String network) {
    public static final Scope FULL = new Scope(null, null);

    public boolean permitsSending(UUID wallet, String networkId) {
        return (walletId == null || walletId.equals(wallet)) && (network == null || network.equals(networkId));
    }

    public void requireFull() {
        if (!equals(FULL)) {
            throw refusal();
        }
    }

    public static ApiException refusal() {
        return new ApiException(
                ErrorCode.ACCESS_ERROR, Reason.CALL_NOT_ALLOWED, "This credential's scope does not allow that.");
    }
}
