package io.keystead.signing.limits;

import static io.keystead.signing.limits.Ledgers.WHOLE_PROJECT;
import static io.keystead.signing.limits.Ledgers.costing;
import static org.assertj.core.api.Assertions.assertThat;

import io.keystead.platform.background.Sequence;
import io.keystead.platform.config.Family;
import io.keystead.platform.config.Settings;
import io.keystead.platform.database.Sql;
import io.keystead.signing.model.KeyIdentity;
import io.keystead.signing.model.Owner;
import io.keystead.signing.model.Transaction;
import io.keystead.signing.sending.TransactionStore;
import io.keystead.signing.support.ServiceTest;
import io.keystead.signing.support.TestWallet;
import io.quarkus.test.junit.QuarkusTest;
import io.vertx.mutiny.sqlclient.Pool;
import io.vertx.mutiny.sqlclient.SqlConnection;
import jakarta.inject.Inject;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.UUID;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

@QuarkusTest
class SponsorBudgetsTest extends ServiceTest {
    private static final String PROJECT = "sponsored";
    private static final List<String> PROJECTS = List.of("guarded", PROJECT);

    @Inject
    Pool database;

    @Inject
    SpendingLimits limits;

    @Inject
    TransactionStore store;

    @Inject
    Settings settings;

    private final UUID user = UUID.randomUUID();
    private Ledgers ledgers;

    @BeforeEach
    void startADay() {
        TestWallet wallet = wallet(PROJECT);
        var owner = new Owner.User(PROJECT, wallet.user().caller().userId());
        var key = new KeyIdentity(UUID.fromString(wallet.id()), owner, Family.ETHEREUM, wallet.address());
        ledgers = new Ledgers(database, limits, store, settings.anyNetwork(chain.id()), key, Ledgers.unusedDay());
    }

    @Test
    void anOpenReservationAndAnOpenSettlementDoNotBlockAnotherUser() {
        Transaction first = ledgers.quote(PROJECT, UUID.randomUUID(), 100);
        ledgers.reserve(first);
        SqlConnection reserving = database.getConnectionAndAwait();
        SqlConnection settling = database.getConnectionAndAwait();
        var open = List.of(reserving.beginAndAwait(), settling.beginAndAwait());
        try {
            limits.reserve(reserving, ledgers.quote(PROJECT, UUID.randomUUID(), 100), List.of(), false, null)
                    .await()
                    .indefinitely();
            limits.settle(settling, List.of(costing(first, 40))).await().indefinitely();

            Transaction other = ledgers.quote(PROJECT, user, 100);
            assertThat(ledgers.reserve(other)).isTrue();
            assertThat(ledgers.raise(other, 150, 200)).isEqualTo(200);
            ledgers.settle(List.of(costing(other, 70)));
        } finally {
            open.forEach(transaction -> transaction.rollbackAndAwait());
            reserving.closeAndAwait();
            settling.closeAndAwait();
        }
    }

    @Test
    void parallelRequestsGetExactlyWhatTheBudgetHolds() {
        ledgers.leave(PROJECT, WHOLE_PROJECT, 20_000);
        // A small one first, so that allotments are drawn and must be taken back.
        ledgers.reserve(ledgers.quote(PROJECT, user, 1));

        List<Boolean> granted = inParallel(12, i -> ledgers.reserve(ledgers.quote(PROJECT, UUID.randomUUID(), 2857)));

        assertThat(granted).filteredOn(yes -> yes).hasSize(7);
        assertThat(ledgers.room(PROJECT, WHOLE_PROJECT)).isZero();
    }

    @Test
    void aReservationIsOneStatementAndSoIsSettlingManyUsersOfSeveralProjects() {
        List<Transaction> all = IntStream.range(0, 20)
                .mapToObj(i -> ledgers.quote(PROJECTS.get(i % 2), UUID.randomUUID(), 100))
                .toList();
        List<Transaction> ended = all.stream().map(txn -> costing(txn, 40)).toList();

        assertThat(all)
                .allMatch(txn ->
                        ledgers.statementsOf(client -> limits.reserve(client, txn, List.of(), false, null)) == 1);
        assertThat(ledgers.statementsOf(client -> limits.settle(client, ended))).isOne();
    }

    @Test
    void aRaiseTakesWhatBothLimitsLeaveOrNothing() {
        ledgers.leave(PROJECT, WHOLE_PROJECT, 100_000);
        ledgers.leave(PROJECT, user, 250);
        Transaction txn = ledgers.quote(PROJECT, user, 100);
        ledgers.reserve(txn);

        assertThat(ledgers.raise(txn, 251, 400)).isEqualTo(100);
        assertThat(ledgers.raise(txn, 200, 400)).isEqualTo(250);
        assertThat(ledgers.room(PROJECT, user)).isZero();
        assertThat(ledgers.room(PROJECT, WHOLE_PROJECT)).isEqualTo(99_750);

        Transaction another = ledgers.quote(PROJECT, UUID.randomUUID(), 100);
        ledgers.reserve(another);
        assertThat(ledgers.raise(another, 200, 500_000)).isEqualTo(99_750);
    }

    @Test
    void allotmentsAreNotSpentOnceTheProjectIsPastItsLimit() {
        ledgers.leave(PROJECT, WHOLE_PROJECT, 100_000);
        ledgers.reserve(ledgers.quote(PROJECT, user, 10));
        sql(
                "update sponsor_spending set amount = amount + 99990 where day = ? and user_id = ?",
                ledgers.day().toString(),
                WHOLE_PROJECT.toString());

        assertThat(ledgers.reserve(ledgers.quote(PROJECT, user, 10))).isFalse();
    }

    @Test
    void aCostThatTheBudgetCoveredOnlyInPartIsReopenedExactly() {
        ledgers.leave(PROJECT, WHOLE_PROJECT, 100_000);
        ledgers.leave(PROJECT, user, 130);
        Transaction txn = ledgers.quote(PROJECT, user, 100);
        ledgers.reserve(txn);
        ledgers.settle(List.of(costing(txn, 500)));
        assertThat(ledgers.room(PROJECT, user)).isZero();

        ledgers.reopen(costing(txn, 500));
        assertThat(ledgers.room(PROJECT, user)).isEqualTo(30);
        ledgers.settle(List.of(costing(txn, 60)));
        ledgers.reopen(costing(txn, 60));

        assertThat(ledgers.room(PROJECT, user)).isEqualTo(30);
        assertThat(ledgers.room(PROJECT, WHOLE_PROJECT)).isEqualTo(99_900);
    }

    @Test
    void aReservationIsPutBackEvenPastTheLimit() {
        ledgers.leave(PROJECT, WHOLE_PROJECT, 100);
        Transaction txn = ledgers.quote(PROJECT, user, 100);
        ledgers.reserve(txn);
        ledgers.settle(List.of(costing(txn, 40)));
        assertThat(ledgers.reserve(ledgers.quote(PROJECT, user, 60))).isTrue();

        ledgers.reopen(costing(txn, 40));

        assertThat(ledgers.room(PROJECT, WHOLE_PROJECT)).isEqualTo(-60);
        assertThat(ledgers.reserve(ledgers.quote(PROJECT, user, 1))).isFalse();
    }

    /** A deadlock fails it too, because Postgres aborts one side. */
    @ParameterizedTest
    @ValueSource(longs = {1, 2})
    void theBudgetsStayExactUnderAnyMixOfOldAndNewReplicas(long seed) {
        long budget = 60_000;
        List<UUID> users = Stream.generate(UUID::randomUUID).limit(5).toList();
        for (String project : PROJECTS) {
            ledgers.leave(project, WHOLE_PROJECT, budget);
            users.forEach(each -> ledgers.leave(project, each, budget / 4));
        }
        Map<Transaction, Long> charged = new ConcurrentHashMap<>();

        inParallel(6, worker -> {
            new Worker(new Random(seed * 100 + worker), worker == 0, users, charged).run();
            return worker;
        });

        for (String project : PROJECTS) {
            long left = budget;
            for (UUID each : users) {
                long spent = charged.entrySet().stream()
                        .filter(charge -> charge.getKey().preparedBy().owner().equals(new Owner.User(project, each)))
                        .mapToLong(charge -> charge.getValue() - unbilled(charge.getKey()))
                        .sum();
                assertThat(ledgers.room(project, each))
                        .isEqualTo(budget / 4 - spent)
                        .isNotNegative();
                left -= spent;
            }
            assertThat(ledgers.room(project, WHOLE_PROJECT)).isEqualTo(left).isBetween(0L, budget / 2);
            assertThat(ledgers.reserve(ledgers.quote(project, user, left + 1))).isFalse();
            assertThat(ledgers.reserve(ledgers.quote(project, user, left))).isTrue();
        }
    }

    private long unbilled(Transaction txn) {
        return ledgers.commit(transaction -> Sql.list(
                        transaction,
                        "select coalesce(sponsor_unbilled, 0)::bigint from txn where id = $1",
                        row -> row.getLong(0),
                        txn.id()))
                .get(0);
    }

    /** Reserves, raises and settles at random, and notes in {@code charged} what each transaction should count for. */
    private final class Worker {
        private final Random random;
        private final boolean isRelease;
        private final List<UUID> users;
        private final Map<Transaction, Long> charged;
        private final List<Transaction> open = new ArrayList<>();

        Worker(Random random, boolean isRelease, List<UUID> users, Map<Transaction, Long> charged) {
            this.random = random;
            this.isRelease = isRelease;
            this.users = users;
            this.charged = charged;
        }

        void run() {
            for (int step = 0; step < 80; step++) {
                int choice = random.nextInt(10);
                if (choice < 7 || open.isEmpty()) {
                    reserve(1 + random.nextInt(choice == 0 ? 6000 : 200));
                } else if (choice == 7 && !isRelease) {
                    Transaction txn = open.get(random.nextInt(open.size()));
                    charged.put(txn, ledgers.raise(txn, charged.get(txn) + 50, charged.get(txn) + 1500));
                } else {
                    settle();
                }
                assertThat(ledgers.room(PROJECTS.get(step % 2), WHOLE_PROJECT)).isNotNegative();
            }
        }

        private void reserve(long fee) {
            Transaction txn =
                    ledgers.quote(PROJECTS.get(random.nextInt(2)), users.get(random.nextInt(users.size())), fee);
            boolean granted = isRelease
                    ? ledgers.commit(transaction -> ledgers.chargeAsRelease(transaction, txn, fee)
                            .call(fits -> ledgers.chargeAsRelease(transaction, txn, fits ? 0 : -fee)))
                    : ledgers.reserve(txn);
            if (granted) {
                open.add(txn);
                charged.put(txn, fee);
            }
        }

        private void settle() {
            if (isRelease) {
                open.sort(Comparator.comparing(txn -> txn.preparedBy().projectId()));
                ledgers.commit(transaction -> Sequence.forEach(
                        open, txn -> ledgers.chargeAsRelease(transaction, txn, -charged.get(txn) / 2)));
                open.forEach(txn -> charged.merge(txn, -charged.get(txn) / 2, Long::sum));
            } else {
                open.forEach(txn -> charged.put(txn, charged.get(txn) * (random.nextInt(8) == 0 ? 30 : 7) / 10));
                ledgers.settle(
                        open.stream().map(txn -> costing(txn, charged.get(txn))).toList());
            }
            open.clear();
        }
    }
}
