package io.keystead.signing.server.rpc;

import com.fasterxml.jackson.annotation.JsonRawValue;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.NullNode;
import io.keystead.evm.Address;
import io.keystead.platform.background.Sequence;
import io.keystead.platform.config.Network;
import io.keystead.platform.errors.ApiException;
import io.keystead.platform.internal.InternalAuth;
import io.keystead.platform.internal.ServerCaller;
import io.keystead.platform.json.Inputs;
import io.keystead.platform.json.Json;
import io.keystead.platform.serverapi.Query;
import io.keystead.signing.reads.ForwardedCalls;
import io.keystead.signing.reads.RpcCall;
import io.keystead.signing.reads.RpcError;
import io.keystead.signing.server.Networks;
import io.smallrye.mutiny.Uni;
import io.vertx.ext.web.RoutingContext;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import java.util.List;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicLong;
import org.jspecify.annotations.Nullable;

/** Reads single and batched JSON-RPC requests. Once the network is known, every answer has the HTTP status 200. */
@Path("/internal/server/rpc")
public class RpcResource {
    /** As many as ethers puts in one batch. */
    static final int MAX_BATCH = 100;

    static final int MAX_RESULT_BYTES = 8 << 20;

    private static final int MAX_NAMED_ACCOUNTS = 40;

    private final InternalAuth auth;
    private final ForwardedCalls node;
    private final Networks networks;
    private final RpcMethods methods;

    RpcResource(InternalAuth auth, ForwardedCalls node, Networks networks, RpcMethods methods) {
        this.auth = auth;
        this.node = node;
        this.networks = networks;
        this.methods = methods;
    }

    /** Has either a result, which is already written as JSON, or an error. */
    record Reply(
            String jsonrpc,
            JsonNode id,
            @Nullable @JsonRawValue String result,
            RpcError.@Nullable Body error) {
        static Reply failed(JsonNode id, RpcError.Body error) {
            return new Reply("2.0", id, null, error);
        }
    }

    @POST
    @Path("{network}")
    @Produces(MediaType.APPLICATION_JSON)
    public Uni<byte[]> answer(@PathParam("network") String network, byte[] body, RoutingContext context) {
        Exchange exchange = exchange(network, context);
        JsonNode requests;
        try {
            requests = Json.read(body, JsonNode.class);
        } catch (ApiException malformed) {
            return refuse(RpcError.PARSE_ERROR, malformed.body().message());
        }
        var room = new AtomicLong(MAX_RESULT_BYTES);
        if (!requests.isArray()) {
            return reply(exchange, requests, room).map(Json::bytes);
        }
        if (requests.isEmpty() || requests.size() > MAX_BATCH) {
            return refuse(RpcError.INVALID_REQUEST, "A batch holds from 1 to " + MAX_BATCH + " requests.");
        }
        return Sequence.together(requests.valueStream().toList(), request -> reply(exchange, request, room))
                .map(Json::bytes);
    }

    private Uni<Reply> reply(Exchange exchange, JsonNode request, AtomicLong room) {
        JsonNode id = RpcCall.idOf(request);
        return Uni.createFrom()
                .item(() -> RpcCall.read(request))
                .chain(call -> methods.answer(exchange, call).map(Json::text).invoke(result -> {
                    // What has been signed or sent is always reported.
                    if (!RpcMethods.hasEffect(call)) {
                        take(room, result.length());
                    }
                }))
                .map(result -> new Reply("2.0", id, result, null))
                .onFailure()
                .recoverWithItem(failure -> Reply.failed(id, RpcError.explain(failure)));
    }

    private static void take(AtomicLong room, int bytes) {
        if (room.getAndUpdate(left -> left < bytes ? left : left - bytes) < bytes) {
            throw new RpcError(
                    RpcError.REFUSED,
                    "response too large: the results of one request may have " + (MAX_RESULT_BYTES >> 20) + " MiB");
        }
    }

    private Exchange exchange(String written, RoutingContext context) {
        ServerCaller caller = auth.serverCaller(context);
        if (!(networks.parse("network", written) instanceof Network network)) {
            throw ApiException.invalid("network", "is not an Ethereum network");
        }
        Query query = Query.of(context, "account", "signed_transaction");
        List<String> accounts = query.list("account");
        if (accounts.size() > MAX_NAMED_ACCOUNTS) {
            throw ApiException.invalid("account", "names more than " + MAX_NAMED_ACCOUNTS + " addresses");
        }
        String form = query.text("signed_transaction").map(Inputs::keyword).orElse("hex");
        if (!form.equals("hex") && !form.equals("object")) {
            throw ApiException.invalid("signed_transaction", "must be hex or object");
        }
        return new Exchange(
                context,
                caller,
                network,
                node.deadline(),
                accounts.stream()
                        .map(account -> Inputs.parse("account", () -> Address.parse(account)))
                        .toList(),
                form.equals("object"),
                new ConcurrentHashMap<>());
    }

    private static Uni<byte[]> refuse(int code, String message) {
        return Uni.createFrom()
                .item(Json.bytes(Reply.failed(NullNode.getInstance(), new RpcError.Body(code, message, null))));
    }
}
