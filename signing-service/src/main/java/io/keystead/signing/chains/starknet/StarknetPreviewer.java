package io.keystead.signing.chains.starknet;

import com.fasterxml.jackson.databind.JsonNode;
import io.keystead.evm.AccountAddress;
import io.keystead.platform.config.AnyNetwork;
import io.keystead.platform.config.Family;
import io.keystead.platform.config.StarknetNetwork;
import io.keystead.platform.nodes.StarknetNodes;
import io.keystead.signing.model.Principal;
import io.keystead.signing.model.Transaction;
import io.keystead.signing.previews.Effect;
import io.keystead.signing.previews.Previewer;
import io.keystead.signing.previews.TypedDataPreview;
import io.keystead.starknet.Felt;
import io.keystead.starknet.Felts;
import io.keystead.starknet.StarknetAddress;
import io.keystead.starknet.node.BlockId;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.Optional;

@Singleton
class StarknetPreviewer implements Previewer {
    private final StarknetNodes nodes;
    private final StarknetFamily accounts;
    private final StarknetTokenDecimals decimals;
    private final StarknetSignatures signatures;

    StarknetPreviewer(
            StarknetNodes nodes,
            StarknetFamily accounts,
            StarknetTokenDecimals decimals,
            StarknetSignatures signatures) {
        this.nodes = nodes;
        this.accounts = accounts;
        this.decimals = decimals;
        this.signatures = signatures;
    }

    @Override
    public Family family() {
        return Family.STARKNET;
    }

    @Override
    public Uni<Optional<List<Effect>>> simulate(AnyNetwork network, Transaction quote) {
        var reader = new StarknetEffects(StarknetAddress.parse(quote.wallet()));
        return accounts.read((StarknetNetwork) network, quote.key())
                .chain(account -> new StarknetSimulator(account).eventsOf(StarknetCallFormat.callsOf(quote)))
                .map(found ->
                        found.map(events -> events.stream().flatMap(reader::of).toList()));
    }

    @Override
    public List<Effect> stated(Transaction quote) {
        var reader = new StarknetEffects(StarknetAddress.parse(quote.wallet()));
        return StarknetCallFormat.callsOf(quote).stream().flatMap(reader::of).toList();
    }

    @Override
    public Uni<Claims> claimsOf(AnyNetwork network, AccountAddress token) {
        Uni<List<Felt>> symbol = nodes.require((StarknetNetwork) network)
                .ask(((StarknetAddress) token).felt(), List.of("symbol"), List.of(), BlockId.LATEST);
        return Uni.combine()
                .all()
                .unis(symbol, decimals.of(network, token.lowerHex()))
                .with((answer, places) -> new Claims(Felts.text(answer), places));
    }

    @Override
    public Uni<TypedDataPreview> typedData(
            Principal principal, String walletId, AnyNetwork network, JsonNode document, int bodyBytes) {
        return signatures
                .preview(principal, walletId, (StarknetNetwork) network, document)
                .chain(preview -> preview.withTokens(this, network));
    }
}
