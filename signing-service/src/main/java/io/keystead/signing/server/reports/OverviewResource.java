package io.keystead.signing.server.reports;

import io.keystead.platform.internal.InternalAuth;
import io.keystead.platform.internal.ServerScope;
import io.keystead.platform.serverapi.DailyCounts;
import io.keystead.platform.serverapi.Listing;
import io.keystead.platform.serverapi.Query;
import io.keystead.signing.sending.relayers.RelayerAccounts;
import io.keystead.signing.server.Networks;
import io.smallrye.mutiny.Uni;
import io.vertx.ext.web.RoutingContext;
import io.vertx.mutiny.sqlclient.Pool;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Counts a project's sends, and shows the balances of the relayers that carry them. */
@Path("/internal/server/v1")
public class OverviewResource {
    private static final String SENDS = """
            (select created_at from txn
             where project_id = $1 and created_at >= $2 and acceptance is not null and of_project
             order by created_at desc limit $3)
            union all
            (select created_at from txn
             where project_id = $1 and created_at >= $2 and acceptance is not null and of_project is null
             order by created_at desc limit $3)""";

    private final InternalAuth auth;
    private final Pool database;
    private final RelayerAccounts relayers;

    OverviewResource(InternalAuth auth, Pool database, RelayerAccounts relayers) {
        this.auth = auth;
        this.database = database;
        this.relayers = relayers;
    }

    public record RelayerView(
            String caip2,
            String role,
            String address,
            @Nullable String balance,
            boolean low) {}

    @GET
    @Path("statistics/sends")
    public Uni<DailyCounts> sends(RoutingContext context) {
        String projectId = auth.serverCaller(context, ServerScope.WALLETS_READ).projectId();
        return DailyCounts.read(database, SENDS, projectId, Query.of(context, "days"));
    }

    /** All projects share the relayers, whose addresses and balances anyone can read from the chain. */
    @GET
    @Path("relayers")
    public Uni<Listing<RelayerView>> relayers(RoutingContext context) {
        auth.serverCaller(context, ServerScope.WALLETS_READ);
        Query.of(context);
        List<RelayerView> all = relayers.all().stream()
                .map(account -> new RelayerView(
                        Networks.caip2(account.network()),
                        account.role(),
                        account.address(),
                        account.balance(),
                        account.low()))
                .toList();
        return Uni.createFrom().item(new Listing<>(all, null));
    }
}
