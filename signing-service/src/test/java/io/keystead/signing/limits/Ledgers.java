package io.keystead.signing.limits;

import io.keystead.platform.config.AnyNetwork;
import io.keystead.platform.database.Sql;
import io.keystead.platform.errors.ApiException;
import io.keystead.platform.internal.Scope;
import io.keystead.signing.model.Acceptance;
import io.keystead.signing.model.KeyIdentity;
import io.keystead.signing.model.Owner;
import io.keystead.signing.model.Principal;
import io.keystead.signing.model.Quote;
import io.keystead.signing.model.Transaction;
import io.keystead.signing.model.TransactionState;
import io.keystead.signing.sending.TransactionStore;
import io.smallrye.mutiny.Uni;
import io.vertx.mutiny.sqlclient.Pool;
import io.vertx.mutiny.sqlclient.SqlClient;
import java.lang.reflect.Proxy;
import java.math.BigInteger;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.List;
import java.util.UUID;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Function;

/** Drives the sponsor budgets of one day that no other test uses, with transactions that no queue sees. */
record Ledgers(
        Pool database,
        SpendingLimits limits,
        TransactionStore store,
        AnyNetwork network,
        KeyIdentity wallet,
        LocalDate day) {
    static final UUID WHOLE_PROJECT = new UUID(0, 0);

    /** Of the projects "sponsored" and "guarded", and of each of their users. */
    static final BigInteger LIMIT = BigInteger.TEN.pow(20);

    private static final AtomicInteger DAYS = new AtomicInteger();

    static LocalDate unusedDay() {
        return LocalDate.of(2001, 1, 1).plusDays(DAYS.incrementAndGet());
    }

    <T> T commit(Function<SqlClient, Uni<T>> work) {
        return database.<T>withTransaction(work::apply).await().atMost(Duration.ofSeconds(30));
    }

    /** Commits the work, and answers how many statements it sent. */
    int statementsOf(Function<SqlClient, Uni<Void>> work) {
        var statements = new AtomicInteger();
        commit(transaction -> work.apply(counting(transaction, statements)));
        return statements.get();
    }

    void leave(String project, UUID user, long room) {
        commit(transaction -> addAsRelease(transaction, project, user, LIMIT.subtract(BigInteger.valueOf(room))));
    }

    Transaction quote(String project, UUID user, long fee) {
        var principal = new Principal(new Owner.User(project, user), "0xcredential", Scope.FULL, null, null);
        var quote = new Quote(true, BigInteger.valueOf(fee), List.of(), null);
        Transaction quoted = Transaction.quoted(principal, wallet, network, "{}", quote);
        commit(transaction -> store.insert(transaction, quoted));
        Instant at = day.atStartOfDay().toInstant(ZoneOffset.UTC);
        return quoted.queued(new Acceptance(principal, at, null));
    }

    /** Answers false if it was refused. */
    boolean reserve(Transaction txn) {
        try {
            commit(transaction -> limits.reserve(transaction, txn, List.of(), false, null));
            return true;
        } catch (ApiException refused) {
            return false;
        }
    }

    long raise(Transaction txn, long least, long wanted) {
        return commit(transaction ->
                        limits.reserveFee(transaction, txn, BigInteger.valueOf(least), BigInteger.valueOf(wanted)))
                .longValueExact();
    }

    static Transaction costing(Transaction txn, long fee) {
        return txn.with(txn.progress().paying(BigInteger.valueOf(fee)).in(TransactionState.FAILED));
    }

    void settle(List<Transaction> ended) {
        commit(transaction -> limits.settle(transaction, ended));
    }

    void reopen(Transaction ended) {
        commit(transaction -> limits.reopen(transaction, ended, List.of()));
    }

    /** What is left of a user's limit, or of the project's with its allotments. It is negative past the limit. */
    long room(String project, UUID user) {
        String query = """
                select $5 - coalesce((select amount from sponsor_spending
                                      where (project_id, network, day, user_id) = ($1, $2, $3, $4)), 0)
                          + coalesce((select sum(room) from sponsor_allotment
                                      where (project_id, network, day) = ($1, $2, $3) and $6), 0) as room""";
        return commit(transaction -> Sql.list(
                        transaction,
                        query,
                        row -> Sql.integer(row, "room"),
                        project,
                        network.id(),
                        day,
                        user,
                        LIMIT,
                        user.equals(WHOLE_PROJECT)))
                .get(0)
                .longValueExact();
    }

    /** As version 0.1.0 changes a budget: the project's row and then the user's. Answers whether both are within the limit. */
    Uni<Boolean> chargeAsRelease(SqlClient transaction, Transaction txn, long amount) {
        String project = txn.preparedBy().projectId();
        return addAsRelease(transaction, project, WHOLE_PROJECT, BigInteger.valueOf(amount))
                .chain(ofProject -> addAsRelease(
                                transaction, project, txn.preparedBy().userId(), BigInteger.valueOf(amount))
                        .map(ofUser -> ofProject.max(ofUser).compareTo(LIMIT) <= 0));
    }

    private static SqlClient counting(SqlClient client, AtomicInteger calls) {
        Class<io.vertx.sqlclient.SqlClient> type = io.vertx.sqlclient.SqlClient.class;
        return SqlClient.newInstance(type.cast(
                Proxy.newProxyInstance(type.getClassLoader(), new Class<?>[] {type}, (proxy, method, arguments) -> {
                    calls.incrementAndGet();
                    return method.invoke(client.getDelegate(), arguments);
                })));
    }

    private Uni<BigInteger> addAsRelease(SqlClient transaction, String project, UUID user, BigInteger amount) {
        return Sql.list(transaction, """
                        insert into sponsor_spending as spent values ($1, $2, $3, $4, $5)
                        on conflict (project_id, network, day, user_id) do update set amount = spent.amount + $5
                        returning amount""", row -> Sql.integer(row, "amount"), project, network.id(), day, user, amount)
                .map(totals -> totals.get(0));
    }
}
