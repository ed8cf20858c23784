package io.keystead.client.wallet;

import com.fasterxml.jackson.annotation.JsonProperty;
import io.keystead.client.errors.OmsResponseException;
import io.keystead.client.internal.WalletRpc;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The credentials that may use a wallet, and tokens that prove who holds it. */
final class Access {
    private record Listing(String walletId, Cursor page) {}

    private record Page(
            @JsonProperty(required = true) List<Credential> credentials,
            @Nullable Cursor page) {}

    private record Revoke(String targetCredentialId, String walletId) {}

    private record Revoked(@JsonProperty(required = true) boolean ok) {}

    private record TokenRequest(
            String walletId,
            @Nullable Long ttlSeconds,
            @Nullable Map<String, ?> customClaims) {}

    private record Token(@JsonProperty(required = true) String idToken) {}

    private record Grant(
            String walletId,
            String network,
            String credentialId,
            String expiresAt,
            List<SessionTerms.Method> allowedMethods,
            List<SessionTerms.Limit> spendLimits,
            @Nullable List<String> recipients) {}

    private record AgentRequest(
            String walletId,
            String network,
            String name,
            String expiresAt,
            List<SessionTerms.Method> allowedMethods,
            List<SessionTerms.Limit> spendLimits,
            @Nullable List<String> recipients) {}

    private record Granted(@JsonProperty(required = true) Credential credential) {}

    private final WalletRpc rpc;

    Access(WalletRpc rpc) {
        this.rpc = rpc;
    }

    Stream<List<Credential>> pages(String walletId, @Nullable Integer pageSize) {
        return Stream.iterate(
                        Optional.of(fetch(walletId, pageSize, null)),
                        Optional::isPresent,
                        last -> last.map(page -> Cursor.next(page.page()))
                                .map(cursor -> fetch(walletId, pageSize, cursor)))
                .map(page -> page.orElseThrow().credentials());
    }

    Credential grant(String walletId, String credentialId, SessionTerms terms) {
        var request = new Grant(
                walletId,
                terms.network().wireName(),
                credentialId,
                terms.expiresAt().toString(),
                terms.allowedMethods(),
                terms.spendLimits(),
                terms.recipients());
        return rpc.signed("GrantSession", request, Granted.class).credential();
    }

    NewAgent createAgent(String walletId, String name, SessionTerms terms) {
        var request = new AgentRequest(
                walletId,
                terms.network().wireName(),
                name,
                terms.expiresAt().toString(),
                terms.allowedMethods(),
                terms.spendLimits(),
                terms.recipients());
        return rpc.signed("CreateAgent", request, NewAgent.class);
    }

    void revoke(String walletId, String credentialId) {
        if (!rpc.signed("RevokeAccess", new Revoke(credentialId, walletId), Revoked.class)
                .ok()) {
            throw new OmsResponseException("RevokeAccess did not confirm the revocation", null);
        }
    }

    String idToken(String walletId, @Nullable Duration ttl, @Nullable Map<String, ?> claims) {
        var request = new TokenRequest(walletId, ttl == null ? null : ttl.toSeconds(), claims);
        return rpc.signed("GetIDToken", request, Token.class).idToken();
    }

    private Page fetch(String walletId, @Nullable Integer pageSize, @Nullable String cursor) {
        return rpc.signed("ListAccess", new Listing(walletId, new Cursor(pageSize, cursor)), Page.class);
    }
}
