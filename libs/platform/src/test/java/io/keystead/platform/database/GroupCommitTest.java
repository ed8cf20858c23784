package io.keystead.platform.database;

import static java.util.Objects.requireNonNull;
import static org.assertj.core.api.Assertions.assertThat;

import io.keystead.platform.background.Contexts;
import io.smallrye.mutiny.Uni;
import io.vertx.core.Vertx;
import java.io.IOException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

class GroupCommitTest {
    private static final Duration PATIENCE = Duration.ofSeconds(30);

    private record Write(List<Integer> items, CompletableFuture<List<Integer>> results) {
        void end() {
            results.complete(items.stream().map(item -> -item).toList());
        }
    }

    private final Vertx vertx = Vertx.vertx();
    private final BlockingQueue<Write> writes = new LinkedBlockingQueue<>();

    @AfterEach
    void close() {
        vertx.close();
    }

    @Test
    void itemsThatArriveDuringAWriteShareTheNextAndGetTheirOwnResults() throws InterruptedException {
        GroupCommit<Integer, Integer> group = group(PATIENCE);
        CompletableFuture<Integer> alone = submit(group, 1);
        Write first = nextWrite();
        CompletableFuture<Integer> two = submit(group, 2);
        CompletableFuture<Integer> three = submit(group, 3);
        assertThat(alone).isNotDone();

        first.results().completeExceptionally(new IOException("lost"));
        Write second = nextWrite();
        assertThat(two).isNotDone();
        second.end();

        assertThat(second.items()).containsExactly(2, 3);
        assertThat(alone).failsWithin(PATIENCE).withThrowableThat().withMessageContaining("lost");
        assertThat(two).succeedsWithin(PATIENCE).isEqualTo(-2);
        assertThat(three).succeedsWithin(PATIENCE).isEqualTo(-3);
    }

    /** The pause's timer belongs to the event loop on which the write ended, and that is kept from running it. */
    @Test
    void enoughItemsEndThePause() throws InterruptedException {
        GroupCommit<Integer, Integer> group = group(PATIENCE);
        CompletableFuture<Integer> alone = submit(group, 0);
        Write first = nextWrite();
        var later = new ArrayList<>(List.of(submit(group, 1)));
        var ended = new CompletableFuture<Void>();
        var goOn = new CompletableFuture<Void>();
        Contexts.oneLoop(vertx).execute(() -> {
            first.end();
            ended.complete(null);
            goOn.join();
        });
        try {
            ended.join();
            IntStream.range(1, GroupCommit.ENOUGH).forEach(item -> later.add(submit(group, item)));

            Write second = nextWrite();
            assertThat(second.items()).hasSize(GroupCommit.ENOUGH);
            second.end();
        } finally {
            goOn.complete(null);
        }
        assertThat(alone).succeedsWithin(PATIENCE);
        assertThat(later).allSatisfy(result -> assertThat(result).succeedsWithin(PATIENCE));
    }

    @Test
    void whileTimersAndCallersRaceOneWriteRunsAtATimeAndEachItemGetsItsResult() {
        var running = new AtomicInteger();
        var most = new AtomicInteger();
        var group = new GroupCommit<Integer, Integer>(vertx, PATIENCE, items -> {
            most.accumulateAndGet(running.incrementAndGet(), Math::max);
            return Uni.createFrom()
                    .emitter(outcome -> vertx.setTimer(1, id -> {
                        running.decrementAndGet();
                        outcome.complete(items);
                    }));
        });
        var random = new Random(1);
        var results = new ArrayList<CompletableFuture<Integer>>();

        for (int item = 0; item < 4000; item++) {
            results.add(submit(group, item));
            LockSupport.parkNanos(random.nextInt(600_000));
        }

        for (int item = 0; item < results.size(); item++) {
            assertThat(results.get(item)).succeedsWithin(PATIENCE).isEqualTo(item);
        }
        assertThat(most).hasValue(1);
    }

    @Test
    void theQueueAndEachBatchAreBounded() throws InterruptedException {
        GroupCommit<Integer, Integer> group = group(PATIENCE);
        CompletableFuture<Integer> blocking = submit(group, 0);
        Write first = nextWrite();
        List<CompletableFuture<Integer>> queued = IntStream.range(0, GroupCommit.MAX_WAITING)
                .mapToObj(item -> submit(group, item))
                .toList();

        assertThat(submit(group, 0)).failsWithin(PATIENCE).withThrowableThat().withMessageContaining("not keeping up");
        assertThat(queued).noneMatch(CompletableFuture::isDone);
        first.end();
        assertThat(blocking).succeedsWithin(PATIENCE);
        assertThat(nextWrite().items()).hasSize(GroupCommit.MAX_BATCH);
    }

    @Test
    void aWriteThatHangsDoesNotHoldUpTheNext() throws InterruptedException {
        GroupCommit<Integer, Integer> group = group(Duration.ofMillis(20));

        assertThat(submit(group, 1)).failsWithin(PATIENCE).withThrowableThat().withMessageContaining("not keeping up");
        assertThat(submit(group, 2)).failsWithin(PATIENCE);
        assertThat(List.of(nextWrite().items(), nextWrite().items())).containsExactly(List.of(1), List.of(2));
    }

    private GroupCommit<Integer, Integer> group(Duration timeout) {
        return new GroupCommit<>(
                vertx,
                timeout,
                items -> Uni.createFrom().emitter(outcome -> {
                    var write = new Write(items, new CompletableFuture<>());
                    // Before the test can see the write, so that it ends on the thread that the test chooses.
                    var unused = write.results().whenComplete((results, failure) -> {
                        if (failure == null) {
                            outcome.complete(results);
                        } else {
                            outcome.fail(failure);
                        }
                    });
                    writes.add(write);
                }));
    }

    private Write nextWrite() throws InterruptedException {
        return requireNonNull(writes.poll(PATIENCE.toSeconds(), TimeUnit.SECONDS));
    }

    private static CompletableFuture<Integer> submit(GroupCommit<Integer, Integer> group, int item) {
        return group.submit(item).subscribeAsCompletionStage();
    }
}
