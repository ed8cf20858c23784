package io.keystead.signing.chains.evm;

import com.fasterxml.jackson.databind.JsonNode;
import io.keystead.evm.AccountAddress;
import io.keystead.evm.Address;
import io.keystead.evm.Bytes;
import io.keystead.evm.abi.Signatures;
import io.keystead.evm.account.DryRun;
import io.keystead.evm.node.CallRequest;
import io.keystead.evm.node.Quantity;
import io.keystead.evm.transactions.Deployment;
import io.keystead.platform.background.Contexts;
import io.keystead.platform.background.Sequence;
import io.keystead.platform.config.AnyNetwork;
import io.keystead.platform.config.Family;
import io.keystead.platform.config.Network;
import io.keystead.platform.nodes.EvmNodes;
import io.keystead.signing.gate.EvmSignable;
import io.keystead.signing.gate.Permissions;
import io.keystead.signing.keys.WalletKeys;
import io.keystead.signing.model.Principal;
import io.keystead.signing.model.Transaction;
import io.keystead.signing.previews.Effect;
import io.keystead.signing.previews.Previewer;
import io.keystead.signing.previews.TypedDataPreview;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

@Singleton
class EvmPreviewer implements Previewer {
    private static final Bytes SYMBOL = Bytes.of(Signatures.function("symbol()").selector());

    /** A transaction that wraps ether uses one such contract, and each that might be one costs a node call. */
    private static final int MAX_WRAPPERS = 4;

    private final EvmNodes nodes;
    private final EvmTokenDecimals decimals;
    private final WalletKeys wallets;

    EvmPreviewer(EvmNodes nodes, EvmTokenDecimals decimals, WalletKeys wallets) {
        this.nodes = nodes;
        this.decimals = decimals;
        this.wallets = wallets;
    }

    @Override
    public Family family() {
        return Family.ETHEREUM;
    }

    @Override
    public Uni<Optional<List<Effect>>> simulate(AnyNetwork network, Transaction quote) {
        Map<String, ?> request = Map.of("blockStateCalls", List.of(block(quote)), "traceTransfers", true);
        var reader = new TokenEvents(Address.parse(quote.wallet()));
        return nodes.require((Network) network)
                .rpc()
                .call("eth_simulateV1", request, "latest")
                .map(blocks -> blocks.at("/0/calls/0"))
                .chain(result -> Quantity.parseLong(result.path("status")) != 1
                        ? Uni.createFrom().item(Optional.<List<Effect>>empty())
                        : Contexts.offload(() -> events(result))
                                .chain(events -> effects(network, reader, events))
                                .map(effects -> Optional.of(withoutEndowment(quote, effects))));
    }

    /** Calls that the account contract will make are simulated with its code in the wallet, as they were for the quote. */
    private static Map<String, ?> block(Transaction quote) {
        Address wallet = Address.parse(quote.wallet());
        EvmPayload payload = EvmPayload.of(quote);
        Deployment deployment = payload.deployment();
        if (deployment != null) {
            Map<String, String> creation = Map.of(
                    "from", wallet.lowerHex(),
                    "value", Quantity.hex(deployment.value()),
                    "data", deployment.initCode().toString());
            return Map.of("calls", List.of(creation));
        }
        CallRequest call = quote.quote().relayed() || payload.batched()
                ? new DryRun(List.of(), List.of(), 0, payload.calls()).request(wallet)
                : CallRequest.of(wallet, payload.calls().get(0));
        List<Object> params = call.toRpc("eth_call").params();
        List<Object> calls = List.of(params.get(0));
        return call.codeOverrides().isEmpty()
                ? Map.of("calls", calls)
                : Map.of("calls", calls, "stateOverrides", params.get(2));
    }

    private static List<TokenEvents.Event> events(JsonNode result) {
        return result.path("logs")
                .valueStream()
                .map(log -> TokenEvents.Event.of(
                        Quantity.address(log.path("address")),
                        log.path("topics").valueStream().map(Quantity::bytes).toList(),
                        Quantity.bytes(log.path("data"))))
                .toList();
    }

    private Uni<List<Effect>> effects(AnyNetwork network, TokenEvents reader, List<TokenEvents.Event> events) {
        return Sequence.together(
                        reader.wrapping(events).stream().limit(MAX_WRAPPERS).toList(),
                        wrapped -> decimals.of(network, wrapped.party().lowerHex())
                                .map(found -> found.map(any -> wrapped)))
                .chain(wrapped -> Contexts.offload(() -> Stream.concat(
                                reader.effects(events).stream(),
                                wrapped.stream().flatMap(Optional::stream))
                        .toList()));
    }

    /** Only some nodes trace the value of a deployment, so that is taken from the deployment itself. */
    private static List<Effect> withoutEndowment(Transaction quote, List<Effect> effects) {
        boolean deploys = EvmPayload.of(quote).deployment() != null;
        return effects.stream()
                .filter(effect -> !(deploys && effect.kind() == Effect.Kind.OUT && effect.token() == null))
                .toList();
    }

    @Override
    public List<Effect> stated(Transaction quote) {
        EvmPayload payload = EvmPayload.of(quote);
        if (payload.deployment() != null) {
            return List.of(Effect.of(Effect.Kind.OUT_TO_NEW_CONTRACT, null, Address.ZERO, payload.value()));
        }
        var reader = new StatedEffects(Address.parse(quote.wallet()));
        return payload.calls().stream().flatMap(reader::of).toList();
    }

    @Override
    public Uni<Claims> claimsOf(AnyNetwork network, AccountAddress token) {
        Uni<Bytes> symbol = TokenReads.output(nodes.require((Network) network), token.lowerHex(), SYMBOL);
        return Uni.combine()
                .all()
                .unis(symbol, decimals.of(network, token.lowerHex()))
                .with((answer, places) -> new Claims(new AbiWords(answer).text(), places));
    }

    @Override
    public Uni<TypedDataPreview> typedData(
            Principal principal, String walletId, AnyNetwork network, JsonNode document, int bodyBytes) {
        return EvmSignatures.parse(document, bodyBytes)
                .call(data -> wallets.owned(principal, walletId, network)
                        .invoke(key ->
                                Permissions.require(key, new EvmSignable.Typed(principal, (Network) network, data))))
                .chain(data -> Contexts.offload(() -> Eip712Fields.preview(data)))
                .chain(preview -> preview.withTokens(this, network));
    }
}
