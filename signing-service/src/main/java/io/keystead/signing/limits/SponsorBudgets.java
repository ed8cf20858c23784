package io.keystead.signing.limits;

import io.keystead.platform.config.AnyNetwork;
import io.keystead.platform.config.Settings;
import io.keystead.platform.database.Sql;
import io.keystead.platform.errors.ApiException;
import io.keystead.platform.errors.Reason;
import io.keystead.signing.model.Failure;
import io.keystead.signing.model.NativeAmounts;
import io.keystead.signing.model.Owner;
import io.keystead.signing.model.Principal;
import io.keystead.signing.model.Transaction;
import io.smallrye.mutiny.Uni;
import io.vertx.mutiny.sqlclient.Pool;
import io.vertx.mutiny.sqlclient.SqlClient;
import jakarta.inject.Singleton;
import java.math.BigInteger;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/**
 * What projects and their users have spent of their daily budgets, reservations included. The functions that it calls, and
 * the order of their locks, are in the migration that creates {@code sponsor_allotment}.
 */
@Singleton
public class SponsorBudgets implements SpendingLimit {
    private static final UUID WHOLE_PROJECT = new UUID(0, 0);
    private static final Totals NO_BUDGET = new Totals(BigInteger.ZERO, BigInteger.ZERO);

    /** Each budget is settled once, to keep the order of locks. Overruns are charged up to the lowest spender's limit. */
    private static final String SETTLE = """
            select settle_sponsor_budget(budget, txns, spenders, differences) from (
                select (project_id, network, day, project_limit, min(user_limit))::sponsor_budget as budget,
                       array_agg(id) as txns, array_agg(spender) as spenders,
                       array_agg(paid - coalesce((select fee_reserved from txn where txn.id = ended.id), quoted)) as differences
                from unnest($1::text[], $2::text[], $3::text[]::date[], $4::text[]::numeric[], $5::text[]::numeric[],
                            $6::text[]::uuid[], $7::text[]::uuid[], $8::text[]::numeric[], $9::text[]::numeric[])
                    ended (project_id, network, day, project_limit, user_limit, id, spender, paid, quoted)
                group by network, project_id, day, project_limit
                order by network collate "C", project_id collate "C", day) in_lock_order""";

    private final Pool database;
    private final Settings settings;

    SponsorBudgets(Pool database, Settings settings) {
        this.database = database;
        this.settings = settings;
    }

    /** One amount for the whole project, and one for a user of it. Its own wallets together count as one user. */
    private record Totals(BigInteger ofProject, BigInteger ofUser) {
        Totals minus(Totals other) {
            return new Totals(ofProject.subtract(other.ofProject), ofUser.subtract(other.ofUser));
        }

        BigInteger smaller() {
            return ofProject.min(ofUser);
        }
    }

    /** {@code usedUp} is "project" or "user" if that one's limit left too little, and then nothing was reserved. */
    private record Grant(BigInteger amount, @Nullable String usedUp) {}

    public static ApiException refusal(String message) {
        return Failure.of(Reason.PAYMASTER_ERROR, message).toException();
    }

    public boolean sponsors(Principal principal, AnyNetwork network) {
        return budget(principal, network.id()).isPresent();
    }

    /** One day's spending, reservations included. */
    public record Spent(LocalDate day, BigInteger total, BigInteger byServerWallets) {}

    /** Newest first. */
    public Uni<List<Spent>> spentAfter(Owner.Project project, AnyNetwork network, LocalDate day) {
        return Sql.list(
                database,
                """
                select day, amount - (select coalesce(sum(room), 0) from sponsor_allotment a
                                      where (a.project_id, a.network, a.day) = ($1, $2, whole.day)) as total,
                       coalesce((select amount from sponsor_spending s
                                 where (s.project_id, s.network, s.day, s.user_id) = ($1, $2, whole.day, $5)), 0) as own
                from generate_series($3::date + 1, (now() at time zone 'utc')::date, '1 day') days (each_day),
                     lateral (select * from sponsor_spending
                              where (project_id, network, day, user_id) = ($1, $2, each_day::date, $4) limit 1) whole
                order by day desc""",
                row -> new Spent(row.getLocalDate("day"), Sql.integer(row, "total"), Sql.integer(row, "own")),
                project.projectId(),
                network.id(),
                day,
                WHOLE_PROJECT,
                project.id());
    }

    /** For a quote. It reserves nothing. */
    public Uni<Boolean> covers(Principal principal, AnyNetwork network, BigInteger cost) {
        Optional<Totals> budget = budget(principal, network.id());
        if (budget.isEmpty()) {
            return Uni.createFrom().item(false);
        }
        return Sql.list(
                        database,
                        """
                        select coalesce(sum(amount) filter (where user_id = $4), 0) - (
                                   select coalesce(sum(room), 0) from sponsor_allotment
                                   where project_id = $1 and network = $2 and day = $3) as of_project,
                               coalesce(sum(amount) filter (where user_id = $5), 0) as of_user
                        from sponsor_spending where project_id = $1 and network = $2 and day = $3 and user_id in ($4, $5)""",
                        row -> new Totals(Sql.integer(row, "of_project"), Sql.integer(row, "of_user")),
                        principal.projectId(),
                        network.id(),
                        LocalDate.now(ZoneOffset.UTC),
                        WHOLE_PROJECT,
                        principal.owner().id())
                .map(spent -> budget.get().minus(spent.get(0)).smaller().compareTo(cost) >= 0);
    }

    @Override
    public Uni<Void> reserve(SqlClient transaction, Spend spend) {
        Transaction txn = spend.txn();
        if (!txn.quote().sponsored()) {
            return Uni.createFrom().voidItem();
        }
        Totals budget = budget(txn.preparedBy(), txn.network())
                .orElseThrow(() -> refusal("The project no longer sponsors this network."));
        BigInteger fee = txn.quote().nativeFee();
        return reserve(transaction, txn, budget, fee, fee)
                .invoke(grant -> {
                    if (grant.usedUp() != null) {
                        throw refusal("The %s's sponsor budget for today is used up. Prepare the transaction again."
                                .formatted(
                                        grant.usedUp().equals("user")
                                                        && txn.preparedBy().isServerKey()
                                                ? "backend"
                                                : grant.usedUp()));
                    }
                })
                .replaceWithVoid();
    }

    /** Reserves as much as there is room for, up to {@code atMost}, or nothing if that is below {@code atLeast}. */
    Uni<BigInteger> reserveMoreFee(SqlClient transaction, Transaction txn, BigInteger atLeast, BigInteger atMost) {
        return reserve(transaction, txn, budgetOf(txn), atLeast, atMost).map(Grant::amount);
    }

    /**
     * The cost can exceed the reservation only by what no signature bounds: an L1 data fee, or a no-op that freed the
     * relayer's nonce. The budget takes as much of that as it has room for, and the operator bears the rest.
     */
    @Override
    public Uni<Void> settle(SqlClient transaction, List<Transaction> finished) {
        var ended = new Columns(
                finished.stream().filter(txn -> txn.quote().sponsored()).toList());
        if (ended.rows().isEmpty()) {
            return Uni.createFrom().voidItem();
        }
        return Sql.update(
                        transaction,
                        SETTLE,
                        ended.of(txn -> txn.preparedBy().projectId()),
                        ended.of(Transaction::network),
                        ended.of(txn -> txn.accepted().budgetDay()),
                        ended.of(txn -> budgetOf(txn).ofProject()),
                        ended.of(txn -> budgetOf(txn).ofUser()),
                        ended.of(Transaction::id),
                        ended.of(txn -> txn.preparedBy().owner().id()),
                        ended.of(txn -> txn.progress().feePaid()),
                        ended.of(txn -> txn.quote().nativeFee()))
                .replaceWithVoid();
    }

    @Override
    public Uni<Void> reopen(SqlClient transaction, Settled settled) {
        Transaction txn = settled.txn();
        if (!txn.quote().sponsored()) {
            return Uni.createFrom().voidItem();
        }
        return Sql.update(
                        transaction,
                        """
                        with cleared as (update txn set sponsor_unbilled = null where id = $5)
                        select add_sponsor_spending(budget, null, refunded), add_sponsor_spending(budget, $4, refunded)
                        from (select ($1::text, $2::text, $3::date, null, null)::sponsor_budget as budget,
                                     $6 + coalesce(sponsor_unbilled, 0) as refunded
                              from txn where id = $5) settled""",
                        txn.preparedBy().projectId(),
                        txn.network(),
                        txn.accepted().budgetDay(),
                        txn.preparedBy().owner().id(),
                        txn.id(),
                        settled.feeReserved().subtract(txn.progress().feePaid()))
                .replaceWithVoid();
    }

    private Totals budgetOf(Transaction txn) {
        return budget(txn.preparedBy(), txn.network()).orElse(NO_BUDGET);
    }

    private Optional<Totals> budget(Principal principal, String networkId) {
        return settings.findAnyNetwork(networkId)
                .flatMap(network ->
                        settings.project(principal.projectId()).flatMap(project -> project.sponsorshipOn(network)))
                .map(budget -> new Totals(
                        NativeAmounts.inBaseUnits(budget.projectPerDay()),
                        NativeAmounts.inBaseUnits(
                                principal.isServerKey() ? budget.ofServerWallets() : budget.userPerDay())));
    }

    private static Uni<Grant> reserve(
            SqlClient transaction, Transaction txn, Totals budget, BigInteger atLeast, BigInteger atMost) {
        return Sql.list(
                        transaction,
                        """
                        select * from reserve_sponsor_budget(
                            ($1::text, $2::text, $3::date, $4::numeric, $5::numeric)::sponsor_budget, $6, $7, $8)""",
                        row -> new Grant(Sql.integer(row, "granted"), row.getString("used_up")),
                        txn.preparedBy().projectId(),
                        txn.network(),
                        txn.accepted().budgetDay(),
                        budget.ofProject(),
                        budget.ofUser(),
                        txn.preparedBy().owner().id(),
                        atLeast,
                        atMost)
                .map(grants -> grants.get(0));
    }
}
