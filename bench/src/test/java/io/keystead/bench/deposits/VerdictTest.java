package io.keystead.bench.deposits;

import static io.keystead.bench.deposits.Change.Status.CONFIRMED;
import static io.keystead.bench.deposits.Change.Status.REVERTED;
import static io.keystead.bench.deposits.Change.Status.SEEN;
import static org.assertj.core.api.Assertions.assertThat;

import io.keystead.bench.deposits.Change.Status;
import io.keystead.bench.deposits.DepositChain.Sent;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import org.junit.jupiter.api.Test;

/** A run in which "moved" was confirmed, undone and mined again, and "dropped" was only seen, is spoilt in each way. */
class VerdictTest {
    private static final Holding COIN = new Holding("customer-0", "coin");
    private static final Truth TRUTH = new Truth(
            Map.of(COIN, BigInteger.TEN),
            Map.of("customer-0", "wallet"),
            Set.of("coin"),
            Map.of(
                    "moved", new Sent(Kind.TOKEN, "payer"),
                    "dropped", new Sent(Kind.TOKEN, "payer"),
                    "spam", new Sent(Kind.LOG_ONLY_TOKEN, "payer")),
            Map.of("moved", "new", "spam", "new"),
            Set.of("deep"));
    private static final List<Change> RIGHT = List.of(
            change(1, "moved", SEEN, "deep"),
            change(2, "moved", CONFIRMED, "deep"),
            change(3, "dropped", SEEN, "shallow"),
            change(4, "dropped", REVERTED, "shallow"),
            change(5, "moved", REVERTED, "deep"),
            change(6, "moved", SEEN, "new"),
            change(7, "moved", CONFIRMED, "new"));

    @Test
    void theRightEventsPassInAnyOrderAndWithRepeats() {
        for (int seed = 0; seed < 50; seed++) {
            List<Change> delivered = new ArrayList<>(RIGHT);
            delivered.addAll(RIGHT);
            Collections.shuffle(delivered, new Random(seed));
            Verdict verdict = verdict(delivered, List.of(RIGHT.get(3), RIGHT.get(6)));

            assertThat(verdict.problems()).isEmpty();
            assertThat(verdict.reorgHarms())
                    .isEqualTo(Map.of(
                            Harm.SEEN_DEPOSIT_REVERTED, 1,
                            Harm.CONFIRMED_DEPOSIT_REVERTED, 1,
                            Harm.DEPOSIT_MINED_AGAIN, 1));
        }
    }

    @Test
    void anyLostWebhookFails() {
        for (Change lost : RIGHT) {
            List<Change> rest =
                    RIGHT.stream().filter(change -> !change.equals(lost)).toList();
            assertFails(verdict(rest, RIGHT), lost.sequence() == 7 ? "webhook ledger differs" : "reached no webhook");
        }
    }

    @Test
    void aListThatSkipsOrGoesBackFails() {
        assertFails(verdict(RIGHT, RIGHT.subList(0, 6)), "list's ledger differs");
        assertFails(verdict(RIGHT, List.of(RIGHT.get(6))), "end differently");
        assertFails(verdict(RIGHT, List.of(RIGHT.get(6), RIGHT.get(3))), "list went back");
    }

    @Test
    void aWrongAmountOrASecondCreditFails() {
        assertFailsWith(last("moved", "wallet", true, 11, "payer"), "holds 10 and is credited 11");
        assertFailsWith(last("another id", "wallet", true, 10, "payer"), "holds 10 and is credited 20");
    }

    @Test
    void aWrongWalletSenderOrTrustFails() {
        assertFailsWith(last("moved", "another", true, 10, "payer"), "wrong wallet, sender or trust");
        assertFailsWith(last("moved", "wallet", false, 10, "payer"), "wrong wallet, sender or trust");
        assertFailsWith(last("moved", "wallet", true, 10, "another"), "wrong wallet, sender or trust");
    }

    @Test
    void aChangeThatTheChainDoesNotBearOutFails() {
        assertFailsWith(change(8, "spam", SEEN, "new"), "nothing arrived");
        assertFailsWith(change(8, "dropped", CONFIRMED, "shallow"), "confirmed too early");
        assertFailsWith(change(8, "dropped", SEEN, "shallow"), "wrong state or block");
        assertFailsWith(change(8, "moved", CONFIRMED, "deep"), "wrong state or block");
        assertFailsWith(change(7, "dropped", REVERTED, "shallow"), "share a sequence");
    }

    @Test
    void aHarmOrAKindThatNeverHappenedIsMissed() {
        Map<Kind, Integer> kinds = verdict(RIGHT, RIGHT).kinds();
        Map<Harm, Integer> harms = Map.of(Harm.KILL, 2, Harm.RATE_LIMIT, 0);

        assertThat(DepositRun.missing(true, harms, kinds))
                .contains(Harm.RATE_LIMIT, Harm.DEPOSIT_MINED_AGAIN, Kind.ETHER_FROM_A_KEY)
                .doesNotContain(Harm.KILL, Kind.TOKEN, Kind.LOG_ONLY_TOKEN);
        assertThat(DepositRun.missing(false, harms, kinds))
                .contains(Harm.RATE_LIMIT)
                .doesNotContain(Harm.DEPOSIT_MINED_AGAIN);
    }

    private static void assertFailsWith(Change extra, String problem) {
        List<Change> changes = new ArrayList<>(RIGHT);
        changes.add(extra);
        assertFails(verdict(changes, changes), problem);
    }

    private static void assertFails(Verdict verdict, String problem) {
        assertThat(verdict.problems()).anyMatch(line -> line.contains(problem));
    }

    private static Verdict verdict(List<Change> delivered, List<Change> listed) {
        return new Verdict(TRUTH, ledger(delivered), ledger(listed));
    }

    private static Ledger.Snapshot ledger(List<Change> changes) {
        var ledger = new Ledger();
        changes.forEach(ledger::apply);
        return ledger.snapshot();
    }

    private static Change change(long sequence, String txn, Status status, String block) {
        return new Change(txn, sequence, status, "wallet", COIN, true, BigInteger.TEN, "payer", txn, block);
    }

    private static Change last(String id, String wallet, boolean verified, long amount, String from) {
        return new Change(id, 8, CONFIRMED, wallet, COIN, verified, BigInteger.valueOf(amount), from, "moved", "new");
    }
}
