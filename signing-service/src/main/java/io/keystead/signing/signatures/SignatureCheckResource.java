package io.keystead.signing.signatures;

import com.fasterxml.jackson.databind.JsonNode;
import io.keystead.platform.config.Project;
import io.keystead.platform.config.Settings;
import io.keystead.platform.internal.InternalAuth;
import io.keystead.platform.json.Inputs;
import io.smallrye.mutiny.Uni;
import io.vertx.ext.web.RoutingContext;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import org.jspecify.annotations.Nullable;

/** Checks any account's signature of typed data. No key is used. */
@Path("/internal/WalletPublic")
public class SignatureCheckResource {
    private final InternalAuth auth;
    private final Settings settings;
    private final TypedDataSchemes schemes;

    SignatureCheckResource(InternalAuth auth, Settings settings, TypedDataSchemes schemes) {
        this.auth = auth;
        this.settings = settings;
        this.schemes = schemes;
    }

    public record TypedDataCheck(
            @Nullable String network,
            @Nullable String walletAddress,
            @Nullable String walletId,
            JsonNode typedData,
            JsonNode signature) {}

    public record CheckResponse(boolean isValid) {}

    @POST
    @Path("IsValidTypedDataSignature")
    public Uni<CheckResponse> checkTypedData(TypedDataCheck request, RoutingContext context) {
        Project project = auth.project(context);
        var check =
                SignatureCheck.of(request.network(), request.walletAddress(), request.walletId(), request.signature());
        JsonNode document = Inputs.document("typedData", request.typedData());
        return check.network()
                .map(name -> schemes.of(settings.anyNetwork(name)))
                .orElseGet(() -> schemes.recognising(document))
                .isValid(project, check, document, context.body().length())
                .map(CheckResponse::new);
    }
}
