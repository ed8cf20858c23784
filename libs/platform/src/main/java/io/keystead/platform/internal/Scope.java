package io.keystead.platform.internal;

import com.fasterxml.jackson.annotation.JsonIgnore;
import io.keystead.platform.errors.ApiException;
import io.keystead.platform.errors.ErrorCode;
import io.keystead.platform.errors.Reason;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/**
 * What a credential may do. A signed-in device has the {@link #FULL} scope. A session's scope may only send transactions, with one
 * wallet on one network, and within the terms that signing-service keeps under {@code sessionId}.
 */
public record Scope(
        @Nullable UUID walletId,
        @Nullable String network,
        @Nullable UUID sessionId) {
    public static final Scope FULL = new Scope(null, null, null);

    /** An agent's credential id is this and its session's id. No key has such an id, so an agent can sign no request. */
    public static final String AGENT_PREFIX = "agent_";

    @JsonIgnore
    public boolean isFull() {
        return equals(FULL);
    }

    public boolean permitsSending(UUID wallet, String networkId) {
        return (walletId == null || walletId.equals(wallet)) && (network == null || network.equals(networkId));
    }

    public void requireFull() {
        if (!isFull()) {
            throw refusal();
        }
    }

    public static ApiException refusal() {
        return new ApiException(
                ErrorCode.ACCESS_ERROR, Reason.CALL_NOT_ALLOWED, "This credential's scope does not allow that.");
    }
}
