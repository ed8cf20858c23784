package io.keystead.platform.database;

import static java.util.Objects.requireNonNull;
import static org.assertj.core.api.Assertions.assertThat;

import io.smallrye.mutiny.Uni;
import io.vertx.core.Vertx;
import java.io.IOException;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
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
        return new GroupCommit<>(vertx, timeout, items -> {
            var write = new Write(items, new CompletableFuture<>());
            writes.add(write);
            return Uni.createFrom().completionStage(write.results());
        });
    }

    private Write nextWrite() throws InterruptedException {
        return requireNonNull(writes.poll(PATIENCE.toSeconds(), TimeUnit.SECONDS));
    }

    private static CompletableFuture<Integer> submit(GroupCommit<Integer, Integer> group, int item) {
        return group.submit(item).subscribeAsCompletionStage();
    }
}
