package io.keystead.signing.sessions;

import io.keystead.platform.errors.ApiException;
import io.keystead.platform.errors.ErrorCode;
import io.keystead.platform.errors.Reason;
import io.keystead.platform.internal.Caller;
import io.keystead.platform.internal.Scope;
import io.keystead.signing.keys.KeyIdentity;
import io.keystead.starknet.Felt;
import java.time.Instant;
import java.util.Objects;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/**
 * Another key's right to act for one wallet on one network.
 *
 * @param credentialId the key's, or for an Argent session token its hash
 * @param tokenKey only for a token: the GUID of its key
 * @param vouched whether the guardians approved it, so that the trustlists need not
 */
public record Session(
        UUID id,
        long position,
        KeyIdentity wallet,
        String network,
        String credentialId,
        @Nullable Felt tokenKey,
        @Nullable App app,
        Terms terms,
        boolean vouched,
        Instant expiresAt) {
    /** Who asked for it, in the words of the credential that granted it. */
    public record App(String name, @Nullable String origin) {}

    /** Whom a token's requests count as coming from. */
    Caller asCaller() {
        return new Caller(
                Objects.requireNonNull(wallet.projectId()),
                Objects.requireNonNull(wallet.userId()),
                credentialId,
                new Scope(wallet.id(), network, id),
                null);
    }

    static ApiException refusal(String message) {
        return new ApiException(ErrorCode.ACCESS_ERROR, Reason.CALL_NOT_ALLOWED, message);
    }

    static ApiException ended() {
        return refusal("This session was never granted, has expired, or was revoked.");
    }
}
