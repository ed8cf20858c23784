package io.keystead.signing.sending.relayers;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.keystead.platform.config.Family;
import io.keystead.signing.model.KeyIdentity;
import io.keystead.signing.model.Owner;
import io.smallrye.mutiny.Uni;
import java.math.BigInteger;
import java.time.Duration;
import java.time.Instant;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Counts node calls over minutes of a clock that the test moves. */
class BalancesTest {
    private static final BigInteger FULL = BigInteger.valueOf(100);

    private final KeyIdentity fundingKey = newKey();
    private final Map<KeyIdentity, BigInteger> chain = new HashMap<>();
    private Instant now = Instant.parse("2026-01-01T00:00:00Z");
    private CompletableFuture<Void> answers = CompletableFuture.completedFuture(null);
    private int calls;
    private List<KeyIdentity> relayers;

    private final Balances balances = new Balances(
            () -> now,
            keys -> {
                calls += keys.size();
                return Uni.createFrom()
                        .completionStage(answers)
                        .map(ready -> keys.stream()
                                .map(key -> chain.getOrDefault(key, BigInteger.ZERO))
                                .toList());
            },
            new Thresholds(BigInteger.TEN, FULL),
            fundingKey);

    @ParameterizedTest
    @ValueSource(ints = {1, 64})
    void anIdleNetworkCostsThreeCallsAMinute(int keys) {
        start(keys, keys);

        pass(600);

        assertThat(calls).isEqualTo(30);
    }

    @ParameterizedTest
    @CsvSource({"2, 2, 300", "64, 64, 300", "64, 1, 600"})
    void aBusyNetworkCostsAtMostOneCallASecond(int keys, int funded, int mostCalls) {
        start(keys, funded);

        for (int second = 0; second < 600; second++) {
            pass(1);
            for (int request = 0; request < 10; request++) {
                assertThat(funded()).hasSize(funded);
            }
        }

        assertThat(calls).isBetween(100, mostCalls);
    }

    @Test
    void theFirstRequestAfterFundingIsServed() {
        start(64, 0);
        pass(120);
        chain.put(relayers.get(40), FULL);

        assertThat(funded()).containsExactly(relayers.get(40));
    }

    @Test
    void theFirstRequestAfterEveryRelayerWasEmptiedIsRefused() {
        start(8, 8);
        pass(15);
        chain.clear();

        assertThat(funded()).isEmpty();
    }

    @Test
    void underLoadAnEmptiedRelayerIsDroppedAndAFundedOneIsTakenUp() {
        start(3, 2);
        chain.remove(relayers.get(1));
        chain.put(relayers.get(2), FULL);

        for (int second = 0; second < 6; second++) {
            pass(1);
            funded();
        }

        assertThat(funded()).containsExactly(relayers.get(0), relayers.get(2));
    }

    @Test
    void anIdleNetworkNoticesThatItsFundingKeyWasFunded() {
        start(64, 0);
        balances.note(fundingKey, BigInteger.ZERO, now);
        chain.put(fundingKey, FULL.add(FULL));

        pass(20);

        assertThat(balances.of(fundingKey)).contains(FULL.add(FULL));
    }

    @Test
    void concurrentCallersShareOneReadingThatNoneOfThemCanCancel() {
        start(4, 4);
        pass(10);
        answers = new CompletableFuture<>();

        balances.funded().subscribe().with(funded -> {}).cancel();
        var waiting = Stream.generate(() -> balances.funded().subscribeAsCompletionStage())
                .limit(50)
                .toList();
        answers.complete(null);

        assertThat(waiting).allSatisfy(each -> assertThat(each).isCompletedWithValue(relayers));
        assertThat(calls).isOne();
    }

    @Test
    void aSlowAnswerDoesNotReplaceALaterOne() {
        start(1, 1);
        balances.note(relayers.get(0), BigInteger.ONE, now.minusSeconds(1));

        assertThat(balances.of(relayers.get(0))).contains(FULL);
    }

    @Test
    void aFailingNodeIsReportedOnlyIfNoRelayerWasKnownToHaveFunds() {
        start(1, 1);
        pass(10);
        answers = CompletableFuture.failedFuture(new IllegalStateException("down"));
        assertThat(funded()).isEqualTo(relayers);

        balances.note(relayers.get(0), BigInteger.ZERO, now);

        assertThatThrownBy(this::funded).hasMessage("down");
    }

    private void start(int keys, int funded) {
        relayers = Stream.generate(BalancesTest::newKey).limit(keys).toList();
        relayers.stream().limit(funded).forEach(key -> chain.put(key, FULL));
        chain.put(fundingKey, FULL);
        balances.track(relayers);
        pass(1);
        assertThat(calls).isEqualTo(keys + 1);
        calls = 0;
    }

    private void pass(int seconds) {
        for (int second = 0; second < seconds; second++) {
            now = now.plusSeconds(1);
            balances.refreshIfIdle().await().indefinitely();
        }
    }

    private List<KeyIdentity> funded() {
        return balances.funded().await().atMost(Duration.ofSeconds(10));
    }

    static KeyIdentity newKey() {
        UUID id = UUID.randomUUID();
        return new KeyIdentity(id, new Owner.Relayer(), Family.ETHEREUM, id.toString());
    }
}
