package io.keystead.signing.sending.relayers;

import static org.assertj.core.api.Assertions.assertThat;

import io.keystead.signing.model.KeyIdentity;
import java.math.BigInteger;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PoolRulesTest {
    private final List<KeyIdentity> keys =
            Stream.generate(BalancesTest::newKey).limit(3).toList();
    private final Backlogs backlogs = new Backlogs();

    @Test
    void newOrdersEvenOutTheBacklogs() {
        count(20, 0, 5);

        List<KeyIdentity> chosen = Stream.generate(() -> backlogs.assignLeastLoaded(keys))
                .limit(15)
                .toList();

        assertThat(keys.stream().map(key -> Collections.frequency(chosen, key))).containsExactly(0, 10, 5);
    }

    @Test
    void moreRelayersAreCalledForOnlyWhileEveryBacklogStaysLong() {
        assertThat(count(500, 15, 16)).isEqualTo(3);
        assertThat(count(500, 15, 16)).isEqualTo(3);
        assertThat(count(16, 16, 16)).isEqualTo(3);
        assertThat(count(16, 16, 16)).isEqualTo(4);
        assertThat(count(500, 500, 500)).isEqualTo(6);
        assertThat(count(0, 0, 0)).isEqualTo(3);
    }

    @ParameterizedTest
    @CsvSource({"55, 999, 0", "54, 999, 46", "0, 999, 100", "0, 70, 70", "0, 54, 0", "50, -5, 0"})
    void aTopUpIsDueHalfwayDownAndIsNeverATrickle(BigInteger balance, BigInteger available, BigInteger amount) {
        assertThat(new Thresholds(BigInteger.TEN, BigInteger.valueOf(100)).topUpFor(balance, available))
                .isEqualTo(amount);
    }

    private int count(int... orders) {
        return backlogs.update(IntStream.range(0, orders.length)
                .mapToObj(i -> new RelayerKeys.Backlog(keys.get(i), orders[i]))
                .toList());
    }
}
