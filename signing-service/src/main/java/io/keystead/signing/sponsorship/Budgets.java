package io.keystead.signing.sponsorship;

import io.keystead.platform.background.Sequence;
import io.keystead.platform.config.AnyNetwork;
import io.keystead.platform.config.Project;
import io.keystead.platform.database.Sql;
import io.keystead.platform.errors.ApiException;
import io.keystead.platform.errors.Reason;
import io.keystead.platform.internal.Caller;
import io.keystead.signing.transactions.Failure;
import io.keystead.signing.transactions.Txn;
import io.smallrye.mutiny.Uni;
import io.vertx.mutiny.sqlclient.Pool;
import io.vertx.mutiny.sqlclient.SqlClient;
import jakarta.inject.Singleton;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.UUID;

/** What projects and their users have spent of their daily budgets, reservations included. */
@Singleton
public class Budgets {
    private static final UUID WHOLE_PROJECT = new UUID(0, 0);
    private static final int MAX_UNPAID_PER_USER = 3;
    private static final int MAX_UNPAID_PER_PROJECT = 100;

    private final Pool database;

    Budgets(Pool database) {
        this.database = database;
    }

    /** For a quote. It reserves nothing. */
    public Uni<Boolean> covers(Project project, AnyNetwork network, UUID userId, BigInteger cost) {
        Optional<Project.Sponsorship> budget = project.sponsorshipOn(network);
        if (budget.isEmpty()) {
            return Uni.createFrom().item(false);
        }
        return Sql.list(
                        database,
                        """
                        select coalesce(sum(amount) filter (where user_id = $4), 0) as of_project,
                               coalesce(sum(amount) filter (where user_id = $5), 0) as of_user
                        from sponsor_spending
                        where project_id = $1 and network = $2 and day = $3 and user_id in ($4, $5)""",
                        row -> fits(
                                        Sql.integer(row, "of_project").add(cost),
                                        budget.get().projectPerDay())
                                && fits(
                                        Sql.integer(row, "of_user").add(cost),
                                        budget.get().userPerDay()),
                        project.id(),
                        network.id(),
                        LocalDate.now(ZoneOffset.UTC),
                        WHOLE_PROJECT,
                        userId)
                .map(answers -> answers.get(0));
    }

    /** Fails, so that the caller's database transaction rolls back, unless both budgets have room. */
    public Uni<Void> reserve(SqlClient transaction, Project project, AnyNetwork network, Txn txn) {
        BigInteger cost = txn.quote().sponsorCost();
        if (cost == null) {
            return Uni.createFrom().voidItem();
        }
        Project.Sponsorship budget = project.sponsorshipOn(network)
                .orElseThrow(() -> refusal("The project no longer sponsors this network."));
        return add(transaction, txn, WHOLE_PROJECT, cost)
                .invoke(total -> requireFits(total, budget.projectPerDay(), "project"))
                .chain(() -> add(transaction, txn, txn.preparedBy().userId(), cost))
                .invoke(total -> requireFits(total, budget.userPerDay(), "user"))
                .replaceWithVoid();
    }

    /** Replaces each reservation by what the transaction cost, whether it succeeded or not. */
    public Uni<Void> settle(SqlClient transaction, List<Txn> finished) {
        // A project's row is locked before its users', and projects in one order, so settling cannot deadlock.
        List<Txn> sponsored = finished.stream()
                .filter(txn -> txn.quote().sponsored())
                .sorted(Comparator.comparing((Txn txn) -> txn.preparedBy().projectId())
                        .thenComparing(txn -> txn.accepted().budgetDay()))
                .toList();
        return Sequence.forEach(sponsored, txn -> {
            BigInteger difference = txn.progress()
                    .feePaid()
                    .subtract(Objects.requireNonNull(txn.quote().sponsorCost()));
            return add(transaction, txn, WHOLE_PROJECT, difference)
                    .chain(() -> add(transaction, txn, txn.preparedBy().userId(), difference));
        });
    }

    /** A wallet can move its funds between the dry run and the block, and so leave a relayer unpaid. */
    public Uni<Boolean> trustsToPay(Caller caller) {
        return Sql.list(
                        database,
                        """
                        select count(*) filter (where user_id = $2), count(*) from txn
                        where project_id = $1 and unpaid_at > now() - interval '1 day'""",
                        row -> row.getLong(0) < MAX_UNPAID_PER_USER && row.getLong(1) < MAX_UNPAID_PER_PROJECT,
                        caller.projectId(),
                        caller.userId())
                .map(answers -> answers.get(0));
    }

    public static ApiException refusal(String message) {
        return Failure.of(Reason.PAYMASTER_ERROR, message).toException();
    }

    private static Uni<BigInteger> add(SqlClient transaction, Txn txn, UUID userId, BigInteger amount) {
        return Sql.list(
                        transaction,
                        """
                        insert into sponsor_spending as spent values ($1, $2, $3, $4, $5)
                        on conflict (project_id, network, day, user_id) do update set amount = spent.amount + $5
                        returning amount""",
                        row -> Sql.integer(row, "amount"),
                        txn.preparedBy().projectId(),
                        txn.network(),
                        txn.accepted().budgetDay(),
                        userId,
                        amount)
                .map(totals -> totals.get(0));
    }

    private static void requireFits(BigInteger total, BigDecimal limit, String whose) {
        if (!fits(total, limit)) {
            throw refusal("The " + whose + "'s sponsor budget for today is used up. Prepare the transaction again.");
        }
    }

    private static boolean fits(BigInteger wei, BigDecimal wholeTokens) {
        return new BigDecimal(wei, AnyNetwork.NATIVE_DECIMALS).compareTo(wholeTokens) <= 0;
    }
}
