package io.keystead.indexer.mcp;

import io.vertx.ext.web.RoutingContext;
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
import io.vertx.mutiny.core.Vertx;
import jakarta.inject.Singleton;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The tool {@code check_call}: asks trustlist-service, for the caller's project, whether a wallet may make a call. */
@Singleton
class CallTool {
    private final Arguments arguments;
    private final AccessKeys accessKeys;
    private final RoutingContext request;
    private final InternalClient trustlists;

    record Question(
            String wallet,
            String to,
            @Nullable String data,
            @Nullable String value,
            @Nullable String entrypoint,
            @Nullable List<String> calldata,
            @Nullable String network) {}

    record Evaluation(String network, Id wallet, List<Record> calls) {}

    record StarknetProposed(
            Id to, @Nullable String entrypoint, @Nullable List<String> calldata) {}

    record Proposed(Id to, String data, String value) {}

    record Verdicts(boolean authorised, List<JsonNode> calls) {}

    CallTool(Arguments arguments, AccessKeys accessKeys, RoutingContext request, Vertx vertx, Settings settings) {
        this.arguments = arguments;
        this.accessKeys = accessKeys;
        this.request = request;
        this.trustlists = new InternalClient(vertx, settings, null, "trustlist");
    }

    Uni<JsonNode> check(Question question) {
        Project project = accessKeys.require(request);
        IndexedNetwork network = arguments.network(question.network(), question.wallet());
        Record call = network.isStarknet()
                ? new StarknetProposed(
                        network.live().address("to", question.to()), question.entrypoint(), question.calldata())
                : new Proposed(
                        network.live().address("to", question.to()),
                        Inputs.parse("data", () -> Bytes.parse(given(question.data(), "0x")))
                                .toString(),
                        Inputs.parse("value", () -> Amounts.parse(given(question.value(), "0")))
                                .toString());
        var evaluation =
                new Evaluation(network.id(), network.live().address("wallet", question.wallet()), List.of(call));
        return trustlists
                .post("/trustlists/v1/evaluate", project, Json.bytes(evaluation), InternalClient.Repeat.SAFE)
                .map(reply -> reply.as(Verdicts.class))
                .map(verdicts -> ((ObjectNode) verdicts.calls().get(0)).put("authorised", verdicts.authorised()));
    }

    private static String given(@Nullable String text, String otherwise) {
        return text == null || text.isBlank() ? otherwise : text;
    }
}
