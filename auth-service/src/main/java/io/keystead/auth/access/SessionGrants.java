package io.keystead.auth.access;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.keystead.auth.requests.CredentialIds;
import io.keystead.auth.wallets.SessionInfo;
import io.keystead.auth.wallets.SigningService;
import io.keystead.platform.errors.ApiException;
import io.keystead.platform.internal.Caller;
import io.keystead.platform.internal.InternalClient;
import io.keystead.platform.internal.Scope;
import io.keystead.platform.json.Json;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** {@code GrantSession} and {@code GetSession}. signing-service checks and keeps the terms. */
@Singleton
public class SessionGrants {
    private final Credentials credentials;
    private final SigningService signing;

    SessionGrants(Credentials credentials, SigningService signing) {
        this.credentials = credentials;
        this.signing = signing;
    }

    public record Response(
            CredentialInfo credential, @Nullable JsonNode approval) {}

    /** {@code rowId} is that of its {@link Credential}. */
    public record Started(Response response, Scope scope, long rowId) {}

    private record Target(String credentialId) {}

    private record Granted(SessionInfo session, @Nullable JsonNode approval) {}

    public Uni<Response> grant(Caller caller, ObjectNode request) {
        caller.scope().requireFull();
        String key = CredentialIds.canonical(
                        Json.read(Json.bytes(request), Target.class).credentialId())
                .orElseThrow(() -> ApiException.invalid(
                        "credentialId", "is neither a P-256 public key (0x04, x and y) nor an Ethereum address"));
        return credentials
                .requireFree(caller.projectId(), caller.userId(), key)
                .chain(() -> start("GrantSession", caller, request.put("credentialId", key)))
                .map(Started::response);
    }

    /** Has signing-service start a session by one of its methods, and keeps the credential that goes with it. */
    public Uni<Started> start(String method, Caller caller, ObjectNode request) {
        caller.scope().requireFull();
        return signing.forward(method, caller, Json.bytes(request), InternalClient.Repeat.UNSAFE)
                .map(reply -> reply.as(Granted.class))
                .chain(granted -> {
                    Grantee holder = holder(caller, granted.session());
                    return credentials
                            .grantSession(holder, granted.session().expiresAt())
                            .map(credential -> new Started(
                                    new Response(CredentialInfo.of(granted.session()), granted.approval()),
                                    holder.scope(),
                                    credential.id));
                });
    }

    public Uni<Response> own(Caller caller, JsonNode request) {
        return signing.forward("GetSession", caller, Json.bytes(request), InternalClient.Repeat.SAFE)
                .map(reply -> reply.as(SessionInfo.class))
                .map(session -> new Response(
                        new CredentialInfo(session.credentialId(), session.expiresAt(), true, session.scope()), null));
    }

    private static Grantee holder(Caller granter, SessionInfo session) {
        var scope = new Scope(
                UUID.fromString(session.scope().path("walletId").asText()),
                session.scope().path("network").asText(),
                session.id());
        return new Grantee(granter.projectId(), granter.userId(), session.credentialId(), scope);
    }
}
