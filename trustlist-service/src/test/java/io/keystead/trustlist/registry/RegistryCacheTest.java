package io.keystead.trustlist.registry;

import static org.assertj.core.api.Assertions.assertThat;

import io.smallrye.mutiny.Uni;
import java.io.IOException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicLong;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class RegistryCacheTest {
    private final AtomicLong nanos = new AtomicLong();
    private final List<CompletableFuture<Registry>> readings = new ArrayList<>();
    private final RegistryCache replica = new RegistryCache(
            known -> {
                CompletableFuture<Registry> reading = new CompletableFuture<>();
                readings.add(reading);
                return Uni.createFrom().completionStage(reading);
            },
            nanos::get);

    private void pass(long millis) {
        nanos.addAndGet(Duration.ofMillis(millis).toNanos());
    }

    private void answer(int reading, long version) {
        readings.get(reading).complete(new Registry(version, Registry.EMPTY.timelock(), Registry.EMPTY.lists()));
    }

    private static CompletableFuture<Long> version(Uni<Registry> registry) {
        return registry.map(Registry::version).subscribeAsCompletionStage();
    }

    @BeforeEach
    void confirmVersionOne() {
        var first = version(replica.latest());
        answer(0, 1);
        assertThat(first).isCompletedWithValue(1L);
    }

    @Test
    void steadyTrafficIsServedFromMemoryWhileTheCopyIsRenewed() {
        pass(300);

        assertThat(version(replica.recent())).isCompletedWithValue(1L);
        answer(1, 2);
        assertThat(version(replica.recent())).isCompletedWithValue(2L);
        assertThat(readings).hasSize(2);
    }

    @Test
    void anOldCopyIsNotServedWhenPostgresFails() {
        pass(751);
        var asked = version(replica.recent());
        assertThat(asked).isNotDone();

        readings.get(1).completeExceptionally(new IOException("down"));

        assertThat(asked).isCompletedExceptionally();
    }

    @Test
    void aReadingThatBeganBeforeTheQuestionDoesNotAnswerIt() {
        pass(1);
        var early = version(replica.latest());
        pass(1);
        var late = List.of(version(replica.latest()), version(replica.latest()));

        answer(1, 2);
        assertThat(early).isCompletedWithValue(2L);
        assertThat(late).noneMatch(CompletableFuture::isDone);

        answer(2, 3);
        assertThat(late).allSatisfy(each -> assertThat(each).isCompletedWithValue(3L));
        assertThat(readings).hasSize(3);
    }

    @Test
    void aWriterSeesItsOwnChangeAtOnce() {
        pass(1);
        replica.written();
        var asked = version(replica.recent());
        answer(1, 2);

        assertThat(asked).isCompletedWithValue(2L);
    }
}
