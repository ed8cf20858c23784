package io.keystead.signing.previews;

import com.fasterxml.jackson.databind.JsonNode;
import io.keystead.evm.node.NodeException;
import io.keystead.platform.config.AnyNetwork;
import io.keystead.platform.config.Family;
import io.keystead.platform.config.Settings;
import io.keystead.platform.internal.InternalAuth;
import io.keystead.platform.json.Inputs;
import io.keystead.signing.model.Principal;
import io.keystead.signing.signatures.SignatureResource;
import io.keystead.signing.transactions.OpenQuotes;
import io.keystead.signing.transactions.TransactionResource;
import io.smallrye.mutiny.Uni;
import io.vertx.ext.web.RoutingContext;
import jakarta.enterprise.inject.Instance;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;

@Path("/internal/Wallet")
public class PreviewResource {
    private final InternalAuth auth;
    private final Settings settings;
    private final OpenQuotes quotes;
    private final Map<Family, Previewer> previewers;

    PreviewResource(InternalAuth auth, Settings settings, OpenQuotes quotes, Instance<Previewer> previewers) {
        this.auth = auth;
        this.settings = settings;
        this.quotes = quotes;
        this.previewers = previewers.stream().collect(Collectors.toMap(Previewer::family, each -> each));
    }

    @POST
    @Path("PreviewTypedData")
    public Uni<TypedDataPreview> typedData(SignatureResource.TypedDataRequest request, RoutingContext context) {
        Principal principal = Principal.of(auth.fullCaller(context));
        AnyNetwork network = settings.anyNetwork(request.network());
        JsonNode document = Inputs.document("typedData", request.typedData());
        return previewerOf(network)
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
                .chain(quote -> previewerOf(quote.network())
                        .simulate(quote.network(), quote.txn())
                        // Not every node can simulate.
                        .onFailure(NodeException.class)
                        .recoverWithItem(Optional.empty())
                        .chain(simulated -> show(quote, simulated)));
    }

    private Uni<TransactionPreview> show(OpenQuotes.OpenQuote quote, Optional<List<Effect>> simulated) {
        AnyNetwork network = quote.network();
        Previewer chain = previewerOf(network);
        List<Effect> stated = Effects.merged(chain.stated(quote.txn()));
        List<Effect> all = Effects.completed(Effects.merged(simulated.orElse(List.of())), stated);
        // A contract can log any number of transfers of its own token, which must not crowd out a real loss.
        List<Effect> shown = all.stream()
                .sorted(Comparator.comparing((Effect effect) -> effect.kind() == Effect.Kind.IN)
                        .thenComparing(effect -> !ShownTokens.isListed(network, effect.token())))
                .limit(TransactionPreview.MAX_CHANGES)
                .toList();
        return ShownTokens.read(chain, network, shown.stream().flatMap(effect -> Stream.ofNullable(effect.token())))
                .map(tokens -> new TransactionPreview(
                        simulated.isPresent(),
                        shown.stream()
                                .map(effect -> TransactionPreview.Change.of(effect, tokens))
                                .toList(),
                        all.size() - shown.size(),
                        stated.stream()
                                .flatMap(effect -> TransactionPreview.Loss.of(effect, network, tokens).stream())
                                .distinct()
                                .toList(),
                        quote.approval()));
    }

    private Previewer previewerOf(AnyNetwork network) {
        return Objects.requireNonNull(previewers.get(network.family()));
    }
}
