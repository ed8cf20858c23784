package io.keystead.signing.chains.starknet;

import io.keystead.platform.config.Settings;
import io.keystead.platform.internal.InternalAuth;
import io.keystead.platform.json.Inputs;
import io.keystead.signing.model.Principal;
import io.keystead.signing.signatures.SignatureResource;
import io.smallrye.mutiny.Uni;
import io.vertx.ext.web.RoutingContext;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;

/** Shows what a signature of SNIP-12 typed data would cover. No key is used. */
@Path("/internal/Wallet")
public class TypedDataPreviewResource {
    private final InternalAuth auth;
    private final Settings settings;
    private final StarknetSignatures signatures;

    TypedDataPreviewResource(InternalAuth auth, Settings settings, StarknetSignatures signatures) {
        this.auth = auth;
        this.settings = settings;
        this.signatures = signatures;
    }

    @POST
    @Path("PreviewTypedData")
    public Uni<StarknetSignatures.Covered> preview(SignatureResource.TypedDataRequest request, RoutingContext context) {
        return signatures.preview(
                Principal.of(auth.caller(context)),
                request.walletId(),
                settings.starknetNetwork(request.network()),
                Inputs.document("typedData", request.typedData()));
    }
}
