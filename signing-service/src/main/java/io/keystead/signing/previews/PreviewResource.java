package io.keystead.signing.previews;

import com.fasterxml.jackson.databind.JsonNode;
import io.keystead.platform.config.AnyNetwork;
import io.keystead.platform.config.Settings;
import io.keystead.platform.internal.InternalAuth;
import io.keystead.platform.json.Inputs;
import io.keystead.signing.model.Principal;
import io.keystead.signing.signatures.SignatureResource;
import io.keystead.signing.transactions.OpenQuotes;
import io.keystead.signing.transactions.TransactionResource;
import io.smallrye.mutiny.Uni;
import io.vertx.ext.web.RoutingContext;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;

@Path("/internal/Wallet")
public class PreviewResource {
    private final InternalAuth auth;
    private final Settings settings;
    private final OpenQuotes quotes;
    private final Previews previews;

    PreviewResource(InternalAuth auth, Settings settings, OpenQuotes quotes, Previews previews) {
        this.auth = auth;
        this.settings = settings;
        this.quotes = quotes;
        this.previews = previews;
    }

    @POST
    @Path("PreviewTypedData")
    public Uni<TypedDataPreview> typedData(SignatureResource.TypedDataRequest request, RoutingContext context) {
        Principal principal = Principal.of(auth.fullCaller(context));
        AnyNetwork network = settings.anyNetwork(request.network());
        JsonNode document = Inputs.document("typedData", request.typedData());
        return previews.previewerOf(network)
                .typedData(
                        principal,
                        request.walletId(),
                        network,
                        document,
                        context.body().length());
    }

    @POST
    @Path("PreviewTransaction")
    public Uni<TransactionPreview> transaction(TransactionResource.StatusRequest request, RoutingContext context) {
        return quotes.find(Principal.of(auth.fullCaller(context)), request.txnId())
                .chain(previews::of);
    }
}
