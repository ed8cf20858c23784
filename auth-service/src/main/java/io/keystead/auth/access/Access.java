package io.keystead.auth.access;

import io.keystead.auth.requests.CredentialIds;
import io.keystead.auth.wallets.SigningService;
import io.keystead.platform.errors.ApiException;
import io.keystead.platform.errors.ErrorCode;
import io.keystead.platform.errors.Reason;
import io.keystead.platform.internal.Caller;
import io.keystead.platform.json.Page;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** {@code ListAccess} and {@code RevokeAccess}. */
@Singleton
public class Access {
    private final Credentials credentials;
    private final SigningService signing;

    Access(Credentials credentials, SigningService signing) {
        this.credentials = credentials;
        this.signing = signing;
    }

    public record ListRequest(String walletId, @Nullable Page page) {}

    public record ListResponse(List<CredentialInfo> credentials, Page page) {}

    public record RevokeRequest(String walletId, String targetCredentialId) {}

    public record RevokeResponse(boolean ok) {}

    public Uni<ListResponse> list(Caller caller, ListRequest request) {
        caller.scope().requireFull();
        Page page = Page.orFirst(request.page());
        int size = page.size();
        long after = page.after();
        return signing.wallet(caller, request.walletId())
                .chain(wallet -> credentials.of(caller.userId(), wallet.id(), after, size + 1))
                .map(found -> new ListResponse(
                        found.stream()
                                .limit(size)
                                .map(credential -> credential.shownTo(caller))
                                .toList(),
                        found.size() > size ? page.continuingAfter(found.get(size - 1).id) : page.last()));
    }

    /** A credential of any scope may end itself, and needs no answer from signing-service for that. */
    public Uni<RevokeResponse> revoke(Caller caller, RevokeRequest request) {
        Optional<String> target = CredentialIds.canonical(request.targetCredentialId());
        if (target.equals(Optional.of(caller.credentialId()))) {
            return credentials.revoke(caller, caller.credentialId()).replaceWith(new RevokeResponse(true));
        }
        caller.scope().requireFull();
        return signing.wallet(caller, request.walletId())
                .chain(() -> credentials.revoke(caller, target.orElseThrow(Access::noSuchCredential)))
                .map(revoked -> {
                    if (!revoked) {
                        throw noSuchCredential();
                    }
                    return new RevokeResponse(true);
                });
    }

    private static ApiException noSuchCredential() {
        return new ApiException(
                        ErrorCode.KEY_NOT_FOUND,
                        Reason.NOT_FOUND,
                        "targetCredentialId is not a credential of this user")
                .with("field", "targetCredentialId");
    }
}
