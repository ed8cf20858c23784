package io.keystead.signing.signatures;

import io.keystead.platform.internal.Bundle;
import io.keystead.platform.internal.Unbundler;
import io.smallrye.mutiny.Uni;
import io.vertx.ext.web.RoutingContext;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;

/** Takes the requests that auth-service has gathered. Each goes the same way as one that came alone. */
@Path("/internal/bundles")
public class BundleResource {
    private final Unbundler unbundler;
    private final SignatureResource signatures;

    BundleResource(Unbundler unbundler, SignatureResource signatures) {
        this.unbundler = unbundler;
        this.signatures = signatures;
    }

    @POST
    @Path("SignMessage")
    public Uni<Bundle.Answers> signMessages(Bundle bundle, RoutingContext context) {
        return unbundler.answer(
                context,
                bundle,
                "/internal/Wallet/SignMessage",
                SignatureResource.MessageRequest.class,
                signatures::signMessageFor);
    }
}
