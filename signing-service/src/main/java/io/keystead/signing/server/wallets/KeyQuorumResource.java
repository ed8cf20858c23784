package io.keystead.signing.server.wallets;

import static io.keystead.signing.server.wallets.WalletInputs.refuse;

import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.PropertyNamingStrategies;
import com.fasterxml.jackson.databind.annotation.JsonNaming;
import io.keystead.platform.errors.ApiException;
import io.keystead.platform.internal.InternalAuth;
import io.keystead.platform.internal.ServerCaller;
import io.keystead.platform.internal.ServerScope;
import io.keystead.platform.json.StrictFields;
import io.keystead.platform.serverapi.Query;
import io.keystead.signing.server.OwnerSignatures;
import io.keystead.signing.wallets.KeyQuorum;
import io.keystead.signing.wallets.KeyQuorums;
import io.smallrye.mutiny.Uni;
import io.vertx.ext.web.RoutingContext;
import jakarta.ws.rs.DELETE;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.PATCH;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import java.util.List;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** Keeps the sets of keys that own wallets. Only a quorum's present keys can change or delete it. */
@Path("/internal/server/v1")
public class KeyQuorumResource {
    private static final String ID = "key_quorum_id";
    private static final String KEYS = "public_keys";

    private final InternalAuth auth;
    private final KeyQuorums quorums;
    private final OwnerSignatures signatures;

    KeyQuorumResource(InternalAuth auth, KeyQuorums quorums, OwnerSignatures signatures) {
        this.auth = auth;
        this.quorums = quorums;
        this.signatures = signatures;
    }

    @StrictFields
    @JsonNaming(PropertyNamingStrategies.SnakeCaseStrategy.class)
    public record Request(
            @Nullable List<String> publicKeys,
            @Nullable Integer authorizationThreshold,
            @Nullable String displayName,
            @Nullable JsonNode userIds,
            @Nullable JsonNode keyQuorumIds) {}

    @JsonNaming(PropertyNamingStrategies.SnakeCaseStrategy.class)
    public record View(
            UUID id,
            List<Key> authorizationKeys,
            int authorizationThreshold,

            @JsonInclude(JsonInclude.Include.ALWAYS) @Nullable
            String displayName,

            List<String> userIds) {
        static View of(KeyQuorum quorum) {
            List<Key> keys =
                    quorum.keys().stream().map(key -> new Key(key.text(), null)).toList();
            return new View(quorum.id(), keys, quorum.needed(), quorum.displayName(), List.of());
        }
    }

    @JsonNaming(PropertyNamingStrategies.SnakeCaseStrategy.class)
    public record Key(
            String publicKey,

            @JsonInclude(JsonInclude.Include.ALWAYS) @Nullable
            String displayName) {}

    public record Deleted(boolean success) {}

    @POST
    @Path("key_quorums")
    public Uni<View> create(Request request, RoutingContext context) {
        ServerCaller caller = caller(context, ServerScope.WALLETS_WRITE);
        refuseUnsupported(request);
        if (request.publicKeys() == null) {
            throw ApiException.invalid(KEYS, "is required");
        }
        return quorums.create(new KeyQuorum(
                        UUID.randomUUID(),
                        caller.projectId(),
                        WalletInputs.displayName(request.displayName()),
                        KeyQuorum.parseKeys(KEYS, request.publicKeys()),
                        request.authorizationThreshold()))
                .map(View::of);
    }

    @GET
    @Path("key_quorums/{id}")
    public Uni<View> get(@PathParam("id") String id, RoutingContext context) {
        return quorums.get(caller(context, ServerScope.WALLETS_READ).projectId(), ID, id)
                .map(View::of);
    }

    @PATCH
    @Path("key_quorums/{id}")
    public Uni<View> update(@PathParam("id") String id, Request request, RoutingContext context) {
        refuseUnsupported(request);
        return signedFor(context, id)
                .chain(present -> quorums.replace(present, changed(present, request)))
                .map(View::of);
    }

    @DELETE
    @Path("key_quorums/{id}")
    public Uni<Deleted> delete(@PathParam("id") String id, RoutingContext context) {
        return signedFor(context, id).call(quorums::delete).replaceWith(new Deleted(true));
    }

    private Uni<KeyQuorum> signedFor(RoutingContext context, String id) {
        ServerCaller caller = caller(context, ServerScope.WALLETS_WRITE);
        return quorums.get(caller.projectId(), ID, id).call(quorum -> signatures.requireOnce(context, caller, quorum));
    }

    private ServerCaller caller(RoutingContext context, ServerScope scope) {
        Query.of(context);
        return auth.serverCaller(context, scope);
    }

    private static KeyQuorum changed(KeyQuorum present, Request request) {
        return new KeyQuorum(
                present.id(),
                present.projectId(),
                request.displayName() == null ? present.displayName() : WalletInputs.displayName(request.displayName()),
                request.publicKeys() == null ? present.keys() : KeyQuorum.parseKeys(KEYS, request.publicKeys()),
                request.authorizationThreshold() == null ? present.threshold() : request.authorizationThreshold());
    }

    private static void refuseUnsupported(Request request) {
        String instead = "List each member's key in public_keys.";
        refuse("user_ids", request.userIds(), instead);
        refuse("key_quorum_ids", request.keyQuorumIds(), instead);
    }
}
