package io.keystead.signing.server.payments;

import com.fasterxml.jackson.databind.PropertyNamingStrategies;
import com.fasterxml.jackson.databind.annotation.JsonNaming;
import io.keystead.platform.config.AnyNetwork;
import io.keystead.platform.config.Project;
import io.keystead.platform.internal.InternalAuth;
import io.keystead.platform.internal.ServerScope;
import io.keystead.platform.serverapi.Query;
import io.keystead.signing.limits.SponsorBudgets;
import io.keystead.signing.model.NativeAmounts;
import io.keystead.signing.model.Owner;
import io.keystead.signing.server.Networks;
import io.smallrye.mutiny.Uni;
import io.vertx.ext.web.RoutingContext;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import java.math.BigInteger;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.List;

/** Shows what the project has paid in fees for others, by network and UTC day. */
@Path("/internal/server/v1")
public class SponsorSpendingResource {
    private static final int USUAL_DAYS = 30;
    private static final int MAX_DAYS = 366;

    private final InternalAuth auth;
    private final Networks networks;
    private final SponsorBudgets budgets;

    SponsorSpendingResource(InternalAuth auth, Networks networks, SponsorBudgets budgets) {
        this.auth = auth;
        this.networks = networks;
        this.budgets = budgets;
    }

    /**
     * Amounts are in the native token's smallest unit, and include what unfinished transactions have reserved.
     *
     * @param data newest first, without the days on which nothing was sponsored
     */
    @JsonNaming(PropertyNamingStrategies.SnakeCaseStrategy.class)
    public record Spending(String caip2, String budgetPerDay, String leftToday, List<Day> data) {}

    @JsonNaming(PropertyNamingStrategies.SnakeCaseStrategy.class)
    public record Day(LocalDate day, String spent, String byServerWallets, String byUsers) {}

    @GET
    @Path("sponsor_spending")
    public Uni<Spending> get(RoutingContext context) {
        Project project = auth.project(
                auth.serverCaller(context, ServerScope.WALLETS_READ).projectId());
        Query query = Query.of(context, "caip2", "days");
        AnyNetwork network = networks.parse("caip2", query.required("caip2"));
        LocalDate today = LocalDate.now(ZoneOffset.UTC);
        BigInteger budget = project.sponsorshipOn(network)
                .map(sponsorship -> NativeAmounts.inBaseUnits(sponsorship.projectPerDay()))
                .orElse(BigInteger.ZERO);
        return budgets.spentAfter(
                        new Owner.Project(project.id()),
                        network,
                        today.minusDays(query.count("days", USUAL_DAYS, MAX_DAYS)))
                .map(days -> {
                    BigInteger left = days.stream()
                            .filter(day -> day.day().equals(today))
                            .map(SponsorBudgets.Spent::total)
                            .reduce(budget, BigInteger::subtract);
                    return new Spending(
                            Networks.caip2(network),
                            budget.toString(),
                            left.max(BigInteger.ZERO).toString(),
                            days.stream().map(SponsorSpendingResource::view).toList());
                });
    }

    private static Day view(SponsorBudgets.Spent spent) {
        return new Day(
                spent.day(),
                spent.total().toString(),
                spent.byServerWallets().toString(),
                spent.total().subtract(spent.byServerWallets()).toString());
    }
}
