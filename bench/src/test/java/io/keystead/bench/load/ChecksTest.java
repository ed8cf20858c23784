package io.keystead.bench.load;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.keystead.bench.deposits.Holding;
import io.keystead.client.server.Payout;
import java.math.BigInteger;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

/** The checks of a backend's work hold for a run that went right, and each fails for the fault that it is there to find. */
class ChecksTest {
    private static final Instant START = Instant.parse("2027-01-01T00:00:00Z");
    private static final List<Payout.Order> ROWS = List.of(new Payout.Order("row", "0x1", "TEST", BigInteger.TEN));
    private static final ObjectNode PAID = event("1", "payout.row.paid", "dev", START);

    @Test
    void aRowMustBePaidExactlyOnceAndAnnounced() {
        assertThat(payoutChecks(10, PAID)).containsExactly(true, true);
        assertThat(payoutChecks(0, PAID)).containsExactly(false, true);
        assertThat(payoutChecks(20, PAID)).containsExactly(false, true);
        assertThat(payoutChecks(10, event("1", "payout.row.failed", "dev", START)))
                .containsExactly(true, false);
    }

    @Test
    void eachOfTheProjectsEventsMustArriveUnchanged() {
        Events events = events(
                PAID,
                PAID,
                event("2", "payout.row.paid", "guarded", START),
                event("3", "payout.row.paid", "dev", START.minusMillis(1)));
        ObjectNode changed = PAID.deepCopy();
        changed.withObject("/data").put("key", "another");

        assertThat(Webhooks.due(events, START)).containsExactly(PAID);
        assertThat(Webhooks.arrivedWhole(PAID, Map.of("1", PAID.deepCopy()))).isTrue();
        assertThat(Webhooks.arrivedWhole(PAID, Map.of("1", changed))).isFalse();
        assertThat(Webhooks.arrivedWhole(PAID, Map.of())).isFalse();
    }

    @Test
    void aBalanceMustBeCreditedExactly() {
        var holding = new Holding("customer", Holding.ETHER);

        assertThat(Deposits.isCredited(Map.entry(holding, BigInteger.ONE), Map.of(holding, BigInteger.ONE)))
                .isTrue();
        assertThat(Deposits.isCredited(Map.entry(holding, BigInteger.ONE), Map.of(holding, BigInteger.TWO)))
                .isFalse();
        assertThat(Deposits.isCredited(Map.entry(holding, BigInteger.ONE), Map.of()))
                .isFalse();
        assertThat(Deposits.isCredited(Map.entry(holding, BigInteger.ZERO), Map.of(holding, BigInteger.ONE)))
                .isFalse();
    }

    @Test
    void aDeadLetterFailsTheRun() {
        String topic = "keystead.wallets.dead-letter";

        assertThat(new Events(Map.of(topic, List.of())).noDeadLetters().holds()).isTrue();
        assertThat(new Events(Map.of(topic, List.of(PAID))).noDeadLetters().holds())
                .isFalse();
    }

    @Test
    void aCheckOfNothingAndOneThatThrowsBothFail() {
        assertThat(Check.of("things", List.of(), thing -> true).holds()).isFalse();
        assertThat(Check.of("numbers", List.of("1", "one"), text -> Integer.parseInt(text) == 1)
                        .toString())
                .startsWith("FAILED 1 of 2 numbers. Not: [one (");
    }

    private static List<Boolean> payoutChecks(long balance, JsonNode event) {
        return Payouts.paidOnce(ROWS, payee -> BigInteger.valueOf(balance), events(event)).stream()
                .map(Check::holds)
                .toList();
    }

    private static Events events(JsonNode... events) {
        return new Events(Map.of("keystead.transactions", List.of(events)));
    }

    private static ObjectNode event(String id, String type, String project, Instant time) {
        ObjectNode event = new ObjectMapper()
                .createObjectNode()
                .put("id", id)
                .put("type", "io.keystead." + type)
                .put("time", time.toString());
        event.putObject("data").put("projectId", project).put("key", "row");
        return event;
    }
}
