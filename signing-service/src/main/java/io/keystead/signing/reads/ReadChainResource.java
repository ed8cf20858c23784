package io.keystead.signing.reads;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.NullNode;
import io.keystead.platform.config.Network;
import io.keystead.platform.config.Project;
import io.keystead.platform.config.Settings;
import io.keystead.platform.internal.InternalAuth;
import io.smallrye.mutiny.Uni;
import io.vertx.ext.web.RoutingContext;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import org.jspecify.annotations.Nullable;

/** Lets an app read the chain through the operator's node. Once the network is known, every answer has the HTTP status 200. */
@Path("/internal/WalletPublic")
public class ReadChainResource {
    private final InternalAuth auth;
    private final Settings settings;
    private final PublicReads reads;

    ReadChainResource(InternalAuth auth, Settings settings, PublicReads reads) {
        this.auth = auth;
        this.settings = settings;
        this.reads = reads;
    }

    public record ReadRequest(
            String network, String method, @Nullable JsonNode params) {}

    /** Has either a result, which may be a JSON null, or an error. */
    public record ReadReply(@Nullable JsonNode result, RpcError.@Nullable Body error) {}

    @POST
    @Path("ReadChain")
    public Uni<ReadReply> read(ReadRequest request, RoutingContext context) {
        Project project = auth.project(context);
        Network network = settings.network(request.network());
        JsonNode params = request.params() == null ? NullNode.getInstance() : request.params();
        return Uni.createFrom()
                .item(() -> RpcCall.of(request.method(), params))
                .chain(call -> reads.read(project.id(), network, call))
                .map(result -> new ReadReply(result, null))
                .onFailure()
                .recoverWithItem(failure -> new ReadReply(null, RpcError.explain(failure)));
    }
}
