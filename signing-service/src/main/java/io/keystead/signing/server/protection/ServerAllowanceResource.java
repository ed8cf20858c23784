package io.keystead.signing.server.protection;

import com.fasterxml.jackson.databind.PropertyNamingStrategies;
import com.fasterxml.jackson.databind.annotation.JsonNaming;
import io.keystead.platform.config.AnyNetwork;
import io.keystead.platform.internal.ServerScope;
import io.keystead.platform.json.StrictFields;
import io.keystead.platform.serverapi.Listing;
import io.keystead.platform.serverapi.Query;
import io.keystead.signing.approvals.Approval;
import io.keystead.signing.protection.AllowanceChanges;
import io.keystead.signing.protection.AllowanceStatus;
import io.keystead.signing.server.ApprovalSummary;
import io.keystead.signing.server.Networks;
import io.keystead.signing.server.ServerAccess;
import io.smallrye.mutiny.Uni;
import io.vertx.ext.web.RoutingContext;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.PUT;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A server key's routes for {@link AllowanceChanges}. */
@Path("/internal/server/v1")
public class ServerAllowanceResource {
    private final ServerAccess access;
    private final Networks networks;
    private final AllowanceChanges allowances;

    ServerAllowanceResource(ServerAccess access, Networks networks, AllowanceChanges allowances) {
        this.access = access;
        this.networks = networks;
        this.allowances = allowances;
    }

    @StrictFields
    public record SetRequest(String caip2, String token, String amount, String period) {}

    /** {@code approval} is there if the change waits for one. */
    public record Changed(
            List<AllowanceView> data, @Nullable ApprovalSummary approval) {}

    /** An {@link AllowanceStatus} in the server API's style. */
    @JsonNaming(PropertyNamingStrategies.SnakeCaseStrategy.class)
    public record AllowanceView(
            String caip2,
            String token,
            @Nullable String symbol,
            int decimals,
            String amount,
            String period,
            String used,
            String reserved,
            String left,
            @Nullable Release nextRelease,
            AllowanceStatus.@Nullable Preset projectDefault,
            AllowanceStatus.@Nullable Shared shared) {

        public record Release(long at, String amount) {}

        static AllowanceView of(AnyNetwork network, AllowanceStatus status) {
            AllowanceStatus.Release next = status.nextRelease();
            return new AllowanceView(
                    Networks.caip2(network),
                    status.token(),
                    status.symbol(),
                    status.decimals(),
                    status.amount(),
                    status.period(),
                    status.used(),
                    status.reserved(),
                    status.left(),
                    next == null ? null : new Release(next.at().toEpochMilli(), next.amount()),
                    status.projectDefault(),
                    status.shared());
        }
    }

    @GET
    @Path("wallets/{id}/allowances")
    public Uni<Listing<AllowanceView>> get(@PathParam("id") String walletId, RoutingContext context) {
        return access.readable(context, walletId).chain(wallet -> {
            AnyNetwork network =
                    networks.parse("caip2", Query.of(context, "caip2").required("caip2"), wallet);
            return allowances.get(wallet, network).map(all -> new Listing<>(views(network, all), null));
        });
    }

    @PUT
    @Path("wallets/{id}/allowances")
    public Uni<Changed> set(@PathParam("id") String walletId, SetRequest request, RoutingContext context) {
        return access.act(context, ServerScope.WALLETS_WRITE, walletId).chain(acting -> {
            Query.of(context);
            AnyNetwork network = networks.parse("caip2", request.caip2(), acting.wallet());
            var wanted = new AllowanceChanges.Wanted(request.token(), request.amount(), request.period());
            return allowances
                    .set(acting.principal(), acting.wallet(), network, wanted)
                    .map(outcome -> {
                        Approval.View approval = outcome.approval();
                        return new Changed(
                                views(network, outcome.allowances()),
                                approval == null ? null : ApprovalSummary.of(approval));
                    });
        });
    }

    private static List<AllowanceView> views(AnyNetwork network, List<AllowanceStatus> all) {
        return all.stream().map(status -> AllowanceView.of(network, status)).toList();
    }
}
