package io.keystead.signing.previews;

import io.keystead.evm.node.NodeException;
import io.keystead.platform.config.AnyNetwork;
import io.keystead.platform.config.Family;
import io.keystead.signing.transactions.OpenQuotes;
import io.smallrye.mutiny.Uni;
import jakarta.enterprise.inject.Instance;
import jakarta.inject.Singleton;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Works out what a quote would do to its wallet. */
@Singleton
public class Previews {
    private final Map<Family, Previewer> previewers;

    Previews(Instance<Previewer> previewers) {
        this.previewers = previewers.stream().collect(Collectors.toMap(Previewer::family, each -> each));
    }

    public Uni<TransactionPreview> of(OpenQuotes.OpenQuote quote) {
        return previewerOf(quote.network())
                .simulate(quote.network(), quote.txn())
                // Not every node can simulate.
                .onFailure(NodeException.class)
                .recoverWithItem(Optional.empty())
                .chain(simulated -> show(quote, simulated));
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

    public Previewer previewerOf(AnyNetwork network) {
        return Objects.requireNonNull(previewers.get(network.family()));
    }
}
