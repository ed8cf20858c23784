package io.keystead.indexer.accounts;

import static org.assertj.core.api.Assertions.assertThat;

import io.smallrye.mutiny.Uni;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class AddressQuotaTest {
    private long followed;
    private int counts;
    private long now;

    @ParameterizedTest
    @ValueSource(ints = {0, 1, 9, 10, 1_234, 100_000})
    void oneReplicaAdmitsExactlyTheLimitAndSeldomCounts(int limit) {
        AddressQuota quota = quota(limit);

        for (int request = 0; request < limit + 1_000; request++) {
            ask(quota);
        }

        assertThat(followed).isEqualTo(limit);
        assertThat(counts).isLessThan(limit / 100 + 70);
    }

    @Test
    void eachReplicaExceedsTheLimitByLessThanAHundred() {
        List<AddressQuota> replicas = List.of(quota(5_000), quota(5_000), quota(5_000));
        var dice = new Random(1);

        for (int turn = 0; turn < 100; turn++) {
            AddressQuota replica = replicas.get(dice.nextInt(replicas.size()));
            for (int request = dice.nextInt(500); request > 0; request--) {
                ask(replica);
            }
        }

        assertThat(followed).isBetween(5_000L, 5_200L);
    }

    @Test
    void roomThatHasComeFreeIsFoundAtTheNextCount() {
        AddressQuota quota = quota(1);
        assertThat(List.of(ask(quota), ask(quota))).containsExactly(true, false);

        followed = 0;
        assertThat(ask(quota)).isFalse();
        now += AddressQuota.RECOUNT_WHEN_FULL.toNanos();
        assertThat(ask(quota)).isTrue();
    }

    private AddressQuota quota(int limit) {
        return new AddressQuota(
                limit,
                () -> {
                    counts++;
                    return Uni.createFrom().item(followed);
                },
                () -> now);
    }

    private boolean ask(AddressQuota quota) {
        boolean admitted = quota.take().await().indefinitely();
        followed += admitted ? 1 : 0;
        return admitted;
    }
}
