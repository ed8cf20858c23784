package io.keystead.platform.background;

import static org.assertj.core.api.Assertions.assertThat;

import io.smallrye.mutiny.Uni;
import io.vertx.core.Context;
import io.vertx.core.Vertx;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.Phaser;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

class ContextsTest {
    private static final Duration PATIENCE = Duration.ofSeconds(30);

    private final Vertx vertx = Vertx.vertx();

    @AfterEach
    void close() {
        vertx.close().toCompletionStage().toCompletableFuture().join();
    }

    @Test
    void oneEventLoopsComputationsRunOnEveryCoreAtOnce() {
        int cores = Runtime.getRuntime().availableProcessors();
        var allHaveBegun = new Phaser(cores);
        List<Uni<Boolean>> computations = IntStream.range(0, cores)
                .mapToObj(i -> Contexts.compute(() -> {
                    allHaveBegun.arriveAndAwaitAdvance();
                    return Context.isOnEventLoopThread();
                }))
                .toList();

        List<Boolean> ranOnTheLoop = Contexts.isolated(
                        vertx, () -> Uni.join().all(computations).andFailFast())
                .await()
                .atMost(PATIENCE);

        assertThat(ranOnTheLoop).hasSize(cores).containsOnly(false);
    }

    @Test
    void workThatIsCancelledWhileItWaitsNeverRuns() {
        int cores = Runtime.getRuntime().availableProcessors();
        var gate = new Phaser(cores + 1);
        var ran = new AtomicBoolean();
        occupyEveryCore(gate);
        Contexts.compute(() -> ran.getAndSet(true)).subscribe().with(done -> {}).cancel();
        gate.arriveAndAwaitAdvance();

        // Once every thread has taken later work, the cancelled work is past.
        occupyEveryCore(gate);
        gate.arriveAndAwaitAdvance();

        assertThat(ran).isFalse();
    }

    @Test
    void anErrorIsAFailureToo() {
        Uni<Void> overflowing = Contexts.compute(() -> {
            throw new StackOverflowError();
        });

        assertThat(overflowing.subscribeAsCompletionStage())
                .failsWithin(PATIENCE)
                .withThrowableThat()
                .withCauseInstanceOf(StackOverflowError.class);
    }

    @Test
    void aResultAndAFailureComeBackOnTheRequestsOwnContext() {
        for (String digits : List.of("1", "one")) {
            Uni<Boolean> cameBack = Contexts.isolated(vertx, () -> {
                Context own = Vertx.currentContext();
                return Contexts.compute(() -> Integer.valueOf(digits))
                        .onItemOrFailure()
                        .transform((number, failure) ->
                                own.equals(Vertx.currentContext()) && Context.isOnEventLoopThread());
            });

            assertThat(cameBack.await().atMost(PATIENCE)).as(digits).isTrue();
        }
    }

    private static void occupyEveryCore(Phaser gate) {
        for (int i = 1; i < gate.getRegisteredParties(); i++) {
            Contexts.compute(gate::arriveAndAwaitAdvance).subscribe().with(done -> {});
        }
    }
}
