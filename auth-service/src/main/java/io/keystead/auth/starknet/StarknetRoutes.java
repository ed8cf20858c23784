package io.keystead.auth.starknet;

import com.fasterxml.jackson.databind.JsonNode;
import io.keystead.auth.http.Endpoints;
import io.keystead.platform.background.Contexts;
import io.keystead.platform.config.Project;
import io.keystead.platform.http.AccessKeys;
import io.keystead.platform.json.Inputs;
import io.keystead.platform.server.RequestReader;
import io.keystead.starknet.Felt;
import io.keystead.starknet.typeddata.Snip12;
import io.smallrye.mutiny.Uni;
import io.vertx.core.http.HttpMethod;
import io.vertx.ext.web.Router;
import io.vertx.ext.web.RoutingContext;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Function;

/** The routes under {@code /v1/starknet/}. Each needs a project's access key. */
@Singleton
class StarknetRoutes {
    private final Map<String, Function<RoutingContext, Uni<?>>> handlers = new LinkedHashMap<>();
    private final AccessKeys accessKeys;
    private final RequestReader reader;

    StarknetRoutes(AccessKeys accessKeys, RequestReader reader, WalletProofs proofs) {
        this.accessKeys = accessKeys;
        this.reader = reader;
        answer("hash", HashRequest.class, (project, request) -> Contexts.offload(() -> hash(request)));
        answer("challenge", WalletProofs.ChallengeRequest.class, proofs::challenge);
        answer("verify", WalletProofs.Proof.class, proofs::verify);
        answer("login", WalletProofs.Proof.class, proofs::login);
    }

    record HashRequest(String account, JsonNode typedData) {}

    record Hashes(Felt hash, int revision, String encodeType, Felt typeHash, Felt domainHash, Felt structHash) {}

    void install(@Observes Router router) {
        handlers.forEach((path, handler) -> Endpoints.add(router, path, Set.of(HttpMethod.POST), handler));
    }

    private <R> void answer(String name, Class<R> requestType, BiFunction<Project, R, Uni<? extends Record>> action) {
        handlers.put(
                "/v1/starknet/" + name,
                context -> action.apply(
                                accessKeys.require(context), reader.read(context, Endpoints.body(context), requestType))
                        .invoke(response -> Endpoints.reply(context, response)));
    }

    private static Hashes hash(HashRequest request) {
        Felt account = Inputs.parse("account", () -> Felt.address(request.account()));
        Snip12 data = Inputs.parse("typedData", () -> Snip12.parse(request.typedData()));
        return new Hashes(
                data.hash(account),
                data.revision(),
                data.encodedType(),
                data.typeHash(),
                data.domainHash(),
                data.structHash());
    }
}
