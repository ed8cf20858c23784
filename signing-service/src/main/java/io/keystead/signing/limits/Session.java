package io.keystead.signing.limits;

import io.keystead.platform.errors.ApiException;
import io.keystead.platform.errors.ErrorCode;
import io.keystead.platform.errors.Reason;
import io.keystead.platform.internal.Scope;
import io.keystead.signing.model.KeyIdentity;
import io.keystead.signing.model.Principal;
import io.keystead.starknet.Felt;
import java.time.Instant;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/**
 * Another key's right to act for one wallet on one network.
 *
 * @param credentialId the key's, or for an Argent session token its hash
 * @param tokenKey only for a token: the GUID of its key
 * @param approved whether the guardians approved it, so that the trustlists need not
 */
public record Session(
        UUID id,
        long position,
        KeyIdentity wallet,
        String network,
        String credentialId,
        @Nullable Felt tokenKey,
        @Nullable App app,
        SessionTerms terms,
        boolean approved,
        Instant expiresAt) {
    /** Who asked for it, in the words of the credential that granted it. */
    public record App(String name, @Nullable String origin) {}

    /** Whom a token's requests count as coming from. */
    public Principal asPrincipal() {
        return new Principal(wallet.owner(), credentialId, new Scope(wallet.id(), network, id), null, null);
    }

    public static ApiException refusal(String message) {
        return new ApiException(ErrorCode.ACCESS_ERROR, Reason.CALL_NOT_ALLOWED, message);
    }

    static ApiException ended() {
        return refusal("This session was never granted, has expired, or was revoked.");
    }
}
