package io.keystead.signing.limits;

import static org.assertj.core.api.Assertions.assertThat;

import io.keystead.platform.config.Family;
import io.keystead.platform.config.KnownToken;
import io.keystead.platform.config.Settings;
import io.keystead.platform.database.Sql;
import io.keystead.platform.errors.Reason;
import io.keystead.signing.model.Acceptance;
import io.keystead.signing.model.Failure;
import io.keystead.signing.model.KeyIdentity;
import io.keystead.signing.model.Principal;
import io.keystead.signing.model.Quote;
import io.keystead.signing.model.Transaction;
import io.keystead.signing.model.TransactionState;
import io.keystead.signing.support.Chain;
import io.keystead.signing.support.ServiceTest;
import io.quarkus.test.junit.QuarkusTest;
import io.smallrye.mutiny.Uni;
import io.vertx.mutiny.sqlclient.Pool;
import io.vertx.mutiny.sqlclient.SqlClient;
import jakarta.inject.Inject;
import java.math.BigInteger;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.UUID;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The ledger in Postgres, for three wallets of one project, against a list of charges that is summed afresh each time. */
@QuarkusTest
class AllowanceLedgerPropertiesTest extends ServiceTest {
    private static final KnownToken TOKEN = new KnownToken("native", "ETH", 18);

    private final Principal principal = Principal.ofServerKey("project-" + UUID.randomUUID(), UUID.randomUUID());
    private final List<KeyIdentity> wallets = Stream.generate(
                    () -> new KeyIdentity(UUID.randomUUID(), principal.owner(), Family.ETHEREUM, Chain.newAddress()))
            .limit(3)
            .toList();
    private final List<Charge> model = new ArrayList<>();
    private int hour;
    private Rate own = rate(100, 6);
    private Rate shared = rate(180, 6);

    @Inject
    Pool database;

    @Inject
    Allowances allowances;

    @Inject
    Settings settings;

    private static final class Charge {
        private Transaction txn;
        private long amount;
        private boolean isSignature;
        private int endedAt;
    }

    @ParameterizedTest
    @ValueSource(longs = {1, 2, 3})
    void itAcceptsExactlyWhatFitsTheRollingWindows(long seed) {
        var random = new Random(seed);
        List<Boolean> outcomes = new ArrayList<>();
        for (int step = 0; step < 200; step++) {
            KeyIdentity wallet = wallets.get(random.nextInt(wallets.size()));
            int action = random.nextInt(20);
            if (action < 10) {
                long amount = random.nextInt(45);
                boolean fits = counted(wallet, own) + amount <= own.amount().longValue()
                        && (shared == null
                                || counted(null, shared) + amount
                                        <= shared.amount().longValue());
                assertThat(charge(wallet, amount, action < 3))
                        .as("step %d", step)
                        .isEqualTo(fits);
                outcomes.add(fits);
            } else if (action < 15) {
                pick(random, charge -> !charge.txn.state().hasEnded()).ifPresent(charge -> end(charge, action < 13));
            } else if (action < 16) {
                pick(random, charge -> charge.txn.state().hasEnded() && !charge.isSignature)
                        .ifPresent(this::reopen);
            } else if (action < 19) {
                pass(1 + random.nextInt(3));
            } else {
                own = rate(60 + random.nextInt(80), 1 + random.nextInt(12));
                shared = random.nextInt(3) == 0 ? null : rate(120 + random.nextInt(120), 1 + random.nextInt(12));
            }
            assertThat(commit(client -> AllowanceLedger.of(wallet, chain.id(), TOKEN.key())
                                    .usage(client, own.period()))
                            .used())
                    .as("step %d", step)
                    .isEqualTo(counted(wallet, own));
        }
        assertThat(outcomes).contains(true, false);
    }

    @Test
    void parallelChargesFillTheSharedAllowanceAndNeverPassIt() {
        List<Boolean> accepted = inParallel(30, i -> charge(wallets.get(i % 3), 20, i % 2 == 0));

        assertThat(accepted).filteredOn(Boolean::booleanValue).hasSize(9);
        assertThat(wallets)
                .allSatisfy(wallet -> assertThat(counted(wallet, own)).isLessThanOrEqualTo(100));
    }

    @Test
    void aStalledPaymentCountsHoweverLongItWaitsAndForAPeriodAfterItRuns() {
        KeyIdentity wallet = wallets.get(0);
        charge(wallet, 100, false);

        pass(100);
        assertThat(charge(wallet, 1, false)).isFalse();
        end(model.get(0), true);
        pass(5);
        assertThat(charge(wallet, 1, false)).isFalse();
        pass(1);
        assertThat(charge(wallet, 100, false)).isTrue();
    }

    @Test
    void chargesAreNotSummedWhileTheRunningTotalLeavesRoom() {
        KeyIdentity wallet = wallets.get(0);
        charge(wallet, 1, false);
        var ledgers = new Ledgers(database, null, null, null, wallet, null);
        Transaction txn = transaction(wallet);

        assertThat(ledgers.statementsOf(client ->
                        allowances.reserve(client, new SpendingLimit.Spend(txn, List.of(), false, claim(wallet, 1)))))
                .as("the charge, and each of the two totals")
                .isEqualTo(3);
    }

    private boolean charge(KeyIdentity wallet, long amount, boolean isSignature) {
        var charge = new Charge();
        charge.txn = transaction(wallet).in(isSignature ? TransactionState.EXECUTED : TransactionState.QUEUED);
        charge.amount = amount;
        charge.isSignature = isSignature;
        charge.endedAt = hour;
        Allowances.Claim claim = claim(wallet, amount);
        try {
            if (isSignature) {
                allowances.chargeSigned(charge.txn.id(), claim, null).await().atMost(Duration.ofSeconds(30));
            } else {
                commit(client ->
                        allowances.reserve(client, new SpendingLimit.Spend(charge.txn, List.of(), false, claim)));
            }
        } catch (Allowances.UsedUpException usedUp) {
            return false;
        }
        synchronized (model) {
            return model.add(charge);
        }
    }

    private void end(Charge charge, boolean ran) {
        charge.txn = ran
                ? charge.txn.in(TransactionState.EXECUTED)
                : charge.txn.failed(Failure.of(Reason.TX_FAILED, "It reverted."));
        charge.endedAt = hour;
        commit(client -> allowances.settle(client, List.of(charge.txn)));
    }

    private void reopen(Charge charge) {
        commit(client -> allowances.reopen(client, new SpendingLimit.Settled(charge.txn, List.of(), BigInteger.ZERO)));
        charge.txn = charge.txn.in(TransactionState.SENT);
    }

    private void pass(int hours) {
        hour += hours;
        commit(client -> Sql.update(
                client,
                "update allowance_charge set counted_from = counted_from - $2::int * interval '1 hour' where shared_id = $1",
                principal.owner().id(),
                hours));
    }

    /** Of all three wallets, if none is given. */
    private long counted(KeyIdentity wallet, Rate rate) {
        return model.stream()
                .filter(charge -> wallet == null || charge.txn.key().equals(wallet))
                .filter(charge -> !charge.txn.state().hasEnded()
                        || (charge.txn.state() == TransactionState.EXECUTED
                                && hour - charge.endedAt < rate.period().toHours()))
                .mapToLong(charge -> charge.amount)
                .sum();
    }

    private Optional<Charge> pick(Random random, Predicate<Charge> wanted) {
        List<Charge> found = model.stream().filter(wanted).toList();
        return found.isEmpty() ? Optional.empty() : Optional.of(found.get(random.nextInt(found.size())));
    }

    private Allowances.Claim claim(KeyIdentity wallet, long amount) {
        var part = new Allowances.Claim.Part(new Allowance(TOKEN, own, null, shared), BigInteger.valueOf(amount));
        return new Allowances.Claim(wallet, chain.id(), List.of(part));
    }

    private Transaction transaction(KeyIdentity wallet) {
        var quote = new Quote(true, BigInteger.ONE, List.of(), null);
        return Transaction.quoted(principal, wallet, settings.anyNetwork(chain.id()), "{}", quote)
                .queued(new Acceptance(principal, Instant.now(), null).usingAllowance());
    }

    private <T> T commit(Function<SqlClient, Uni<T>> work) {
        return database.<T>withTransaction(work::apply).await().atMost(Duration.ofSeconds(30));
    }

    private static Rate rate(long amount, int hours) {
        return new Rate(BigInteger.valueOf(amount), Duration.ofHours(hours));
    }
}
