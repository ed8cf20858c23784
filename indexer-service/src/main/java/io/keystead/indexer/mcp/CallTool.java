package io.keystead.indexer.mcp;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.keystead.evm.Amounts;
import io.keystead.evm.Bytes;
import io.keystead.indexer.chain.Id;
import io.keystead.indexer.networks.IndexedNetwork;
import io.keystead.platform.config.Project;
import io.keystead.platform.config.Settings;
import io.keystead.platform.http.AccessKeys;
import io.keystead.platform.internal.InternalClient;
import io.keystead.platform.json.Inputs;
import io.keystead.platform.json.Json;
import io.smallrye.mutiny.Uni;
import io.vertx.ext.web.RoutingContext;
import io.vertx.mutiny.core.Vertx;
import jakarta.inject.Singleton;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The tool {@code check_call}: asks trustlist-service, for the caller's project, whether a wallet may make a call. */
@Singleton
class CallTool {
    private final ToolArguments arguments;
    private final AccessKeys accessKeys;
    private final RoutingContext request;
    private final InternalClient trustlists;

    record CallInput(
            String wallet,
            String to,
            @Nullable String data,
            @Nullable String value,
            @Nullable String entrypoint,
            @Nullable List<String> calldata,
            @Nullable String network) {}

    record Evaluation(String network, Id wallet, List<Record> calls) {}

    record StarknetCall(
            Id to, @Nullable String entrypoint, @Nullable List<String> calldata) {}

    record EvmCall(Id to, String data, String value) {}

    record Verdicts(boolean authorised, List<JsonNode> calls) {}

    CallTool(ToolArguments arguments, AccessKeys accessKeys, RoutingContext request, Vertx vertx, Settings settings) {
        this.arguments = arguments;
        this.accessKeys = accessKeys;
        this.request = request;
        this.trustlists = new InternalClient(vertx, settings, null, "trustlist");
    }

    Uni<JsonNode> check(CallInput input) {
        Project project = accessKeys.require(request);
        IndexedNetwork network = arguments.network(input.network(), input.wallet());
        Record call = network.isStarknet()
                ? new StarknetCall(network.live().address("to", input.to()), input.entrypoint(), input.calldata())
                : new EvmCall(
                        network.live().address("to", input.to()),
                        Inputs.parse("data", () -> Bytes.parse(orDefault(input.data(), "0x")))
                                .toString(),
                        Inputs.parse("value", () -> Amounts.parse(orDefault(input.value(), "0")))
                                .toString());
        var evaluation = new Evaluation(network.id(), network.live().address("wallet", input.wallet()), List.of(call));
        return trustlists
                .post("/trustlists/v1/evaluate", project, Json.bytes(evaluation), InternalClient.Repeat.SAFE)
                .map(reply -> reply.as(Verdicts.class))
                .map(verdicts -> ((ObjectNode) verdicts.calls().get(0)).put("authorised", verdicts.authorised()));
    }

    private static String orDefault(@Nullable String text, String otherwise) {
        return text == null || text.isBlank() ? otherwise : text;
    }
}
