package io.keystead.signing.limits;

import io.keystead.platform.background.Sequence;
import io.keystead.platform.config.AnyNetwork;
import io.keystead.platform.config.Settings;
import io.keystead.platform.database.Sql;
import io.keystead.platform.errors.ApiException;
import io.keystead.platform.errors.Reason;
import io.keystead.signing.model.Failure;
import io.keystead.signing.model.NativeAmounts;
import io.keystead.signing.model.Principal;
import io.keystead.signing.model.Transaction;
import io.smallrye.mutiny.Uni;
import io.vertx.mutiny.sqlclient.Pool;
import io.vertx.mutiny.sqlclient.SqlClient;
import jakarta.inject.Singleton;
import java.math.BigInteger;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.UUID;

/** What projects and their users have spent of their daily budgets, reservations included. */
@Singleton
public class SponsorBudgets implements SpendingLimit {
    private static final UUID WHOLE_PROJECT = new UUID(0, 0);

    private final Pool database;
    private final Settings settings;

    SponsorBudgets(Pool database, Settings settings) {
        this.database = database;
        this.settings = settings;
    }

    /** One amount for the whole project, and one for a user of it. */
    private record Totals(BigInteger ofProject, BigInteger ofUser) {
        Totals minus(Totals other) {
            return new Totals(ofProject.subtract(other.ofProject), ofUser.subtract(other.ofUser));
        }

        BigInteger smaller() {
            return ofProject.min(ofUser);
        }
    }

    public static ApiException refusal(String message) {
        return Failure.of(Reason.PAYMASTER_ERROR, message).toException();
    }

    public boolean sponsors(Principal principal, AnyNetwork network) {
        return budget(principal, network.id()).isPresent();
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
                        select coalesce(sum(amount) filter (where user_id = $4), 0) as of_project,
                               coalesce(sum(amount) filter (where user_id = $5), 0) as of_user
                        from sponsor_spending where project_id = $1 and network = $2 and day = $3 and user_id in ($4, $5)""",
                        row -> new Totals(Sql.integer(row, "of_project"), Sql.integer(row, "of_user")),
                        principal.projectId(),
                        network.id(),
                        LocalDate.now(ZoneOffset.UTC),
                        WHOLE_PROJECT,
                        principal.userId())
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
        return add(transaction, txn, txn.quote().nativeFee())
                .map(budget::minus)
                .invoke(left -> {
                    if (left.smaller().signum() < 0) {
                        throw refusal("The %s's sponsor budget for today is used up. Prepare the transaction again."
                                .formatted(left.ofProject().signum() < 0 ? "project" : "user"));
                    }
                })
                .replaceWithVoid();
    }

    @Override
    public boolean boundsGasOf(Transaction txn) {
        return txn.quote().sponsored();
    }

    /** Adding nothing locks both rows. */
    @Override
    public Uni<BigInteger> checkFeeRoom(SqlClient transaction, Transaction txn) {
        return add(transaction, txn, BigInteger.ZERO)
                .map(spent -> budget(txn.preparedBy(), txn.network())
                        .map(budget -> budget.minus(spent).smaller().max(BigInteger.ZERO))
                        .orElse(BigInteger.ZERO));
    }

    @Override
    public Uni<Void> reserveMoreFee(SqlClient transaction, Transaction txn, BigInteger extra) {
        return add(transaction, txn, extra).replaceWithVoid();
    }

    @Override
    public Uni<Void> settle(SqlClient transaction, List<Finished> finished) {
        // Projects' rows are locked in one order, and each before its users' rows, so settling cannot deadlock.
        List<Finished> sponsored = finished.stream()
                .filter(each -> each.txn().quote().sponsored())
                .sorted(Comparator.comparing((Finished each) -> each.txn().network())
                        .thenComparing(each -> each.txn().preparedBy().projectId())
                        .thenComparing(each -> each.txn().accepted().budgetDay()))
                .toList();
        return Sequence.forEach(sponsored, each -> settle(transaction, each));
    }

    /**
     * The cost can exceed the reservation only by what no signature bounds: an L1 data fee, or a no-op that freed the
     * relayer's nonce. The budget takes as much of that as it has room for, and the operator bears the rest.
     */
    private Uni<?> settle(SqlClient transaction, Finished finished) {
        Transaction txn = finished.txn();
        BigInteger difference = txn.progress().feePaid().subtract(finished.feeReserved());
        Uni<BigInteger> charge = difference.signum() <= 0
                ? Uni.createFrom().item(difference)
                : checkFeeRoom(transaction, txn).map(difference::min);
        return charge.chain(amount -> add(transaction, txn, amount));
    }

    private Optional<Totals> budget(Principal principal, String networkId) {
        return settings.findAnyNetwork(networkId)
                .flatMap(network ->
                        settings.project(principal.projectId()).flatMap(project -> project.sponsorshipOn(network)))
                .map(budget -> new Totals(
                        NativeAmounts.inBaseUnits(budget.projectPerDay()),
                        NativeAmounts.inBaseUnits(budget.userPerDay())));
    }

    private static Uni<Totals> add(SqlClient transaction, Transaction txn, BigInteger amount) {
        return add(transaction, txn, WHOLE_PROJECT, amount)
                .chain(ofProject -> add(transaction, txn, txn.preparedBy().userId(), amount)
                        .map(ofUser -> new Totals(ofProject, ofUser)));
    }

    private static Uni<BigInteger> add(SqlClient transaction, Transaction txn, UUID userId, BigInteger amount) {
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
}
