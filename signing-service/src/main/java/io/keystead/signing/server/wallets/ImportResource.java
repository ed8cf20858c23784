package io.keystead.signing.server.wallets;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.databind.PropertyNamingStrategies;
import com.fasterxml.jackson.databind.annotation.JsonNaming;
import io.keystead.platform.errors.ApiException;
import io.keystead.platform.internal.InternalAuth;
import io.keystead.platform.internal.ServerCaller;
import io.keystead.platform.internal.ServerScope;
import io.keystead.platform.json.StrictFields;
import io.keystead.platform.serverapi.Query;
import io.keystead.platform.serverapi.WalletImport;
import io.keystead.signing.keys.ImportEnvelope;
import io.keystead.signing.keys.ImportKeys;
import io.keystead.signing.model.Principal;
import io.keystead.signing.wallets.ImportRequest;
import io.keystead.signing.wallets.KeyQuorums;
import io.keystead.signing.wallets.WalletImports;
import io.smallrye.mutiny.Uni;
import io.vertx.ext.web.RoutingContext;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Hands out the key that imports are encrypted to, and imports the project's own wallets. */
@Path("/internal/server/v1")
public class ImportResource {

    private final InternalAuth auth;
    private final ImportKeys keys;
    private final WalletImports imports;
    private final KeyQuorums quorums;

    ImportResource(InternalAuth auth, ImportKeys keys, WalletImports imports, KeyQuorums quorums) {
        this.auth = auth;
        this.keys = keys;
        this.imports = imports;
        this.quorums = quorums;
    }

    /** The answer does not depend on these. They are checked so that a request fails before its key is sent. */
    @StrictFields
    @JsonNaming(PropertyNamingStrategies.SnakeCaseStrategy.class)
    public record InitRequest(
            @Nullable String address,
            @Nullable String chainType,
            @Nullable String entropyType,
            @Nullable Long index,
            @Nullable String encryptionType) {}

    @JsonNaming(PropertyNamingStrategies.SnakeCaseStrategy.class)
    public record InitResponse(String encryptionType, String encryptionPublicKey) {}

    @POST
    @Path("wallets/import/init")
    public Uni<InitResponse> init(InitRequest request, RoutingContext context) {
        ServerCaller caller = auth.serverCaller(context, ServerScope.WALLETS_IMPORT);
        Query.of(context);
        ImportInputs.requireEthereum("chain_type", request.chainType());
        if (request.address() != null) {
            ImportInputs.address("address", request.address());
        }
        ImportEnvelope.path("", request.entropyType(), request.index());
        ImportEnvelope.requireHpke("", request.encryptionType());
        return keys.publicKey(caller.projectId()).map(key -> new InitResponse("HPKE", key));
    }

    /** A user's wallet comes only through {@link UserImportResource}, however a request got here. */
    @POST
    @Path("wallets/import/submit")
    public Uni<WalletView> submit(WalletImport request, RoutingContext context) {
        ServerCaller caller = auth.serverCaller(context, ServerScope.WALLETS_IMPORT);
        Query.of(context);
        int walletsPerUser = auth.project(caller.projectId()).limits().walletsPerUser();
        Principal serverKey = Principal.ofServerKey(caller.projectId(), caller.keyId());
        WalletImport.Owner owner = request.owner();
        if (owner != null && owner.userId() != null) {
            throw ApiException.invalid("owner.user_id", "is not taken at this path");
        }
        return WalletInputs.owner(
                        quorums,
                        caller.projectId(),
                        owner == null ? null : new WalletChangeResource.OwnerInput(owner.publicKey(), null),
                        request.ownerId())
                .map(ownerKeys -> ImportInputs.read(request, serverKey.owner(), false, ownerKeys, false))
                .chain(asked -> imports.run(serverKey, walletsPerUser, List.of(asked)))
                .map(outcomes -> view(outcomes.get(0)));
    }

    private static WalletView view(ImportRequest.Outcome outcome) {
        if (outcome.refusal() != null) {
            throw outcome.refusal();
        }
        return WalletView.of(requireNonNull(outcome.wallet()));
    }
}
