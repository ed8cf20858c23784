package io.keystead.platform.internal;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.keystead.platform.background.Contexts;
import io.keystead.platform.internal.InternalClient.Reply;
import io.keystead.platform.json.Json;
import io.smallrye.mutiny.Uni;
import io.vertx.mutiny.core.Vertx;
import io.vertx.mutiny.core.buffer.Buffer;
import java.io.IOException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.UUID;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

class BundlerTest {
    private static final Duration PATIENCE = Duration.ofSeconds(30);

    private record Sent(Bundle bundle, CompletableFuture<Reply> reply) {
        /** Answers each call with its credential and its body. */
        void echo() {
            answer(bundle.calls().stream()
                    .map(call -> new Bundle.Answer(
                            200, call.caller().credentialId() + " " + new String(call.bodyBytes(), UTF_8)))
                    .toList());
        }

        void answer(List<Bundle.Answer> answers) {
            reply.complete(new Reply(200, Buffer.buffer(Json.bytes(new Bundle.Answers(answers)))));
        }
    }

    private final Vertx vertx = Vertx.vertx();
    private final BlockingQueue<Sent> sent = new LinkedBlockingQueue<>();
    private final Bundler bundler = new Bundler(
            vertx,
            bundle -> {
                var request = new Sent(bundle, new CompletableFuture<>());
                sent.add(request);
                return Uni.createFrom().completionStage(request.reply());
            },
            (caller, body) -> Uni.createFrom().item(new Reply(200, Buffer.buffer(caller.credentialId() + " alone"))));

    @AfterEach
    void close() {
        vertx.closeAndAwait();
    }

    @Test
    void aLoneCallLeavesAtOnceEvenAfterAFailure() {
        CompletableFuture<Reply> lost = call(0);
        sent.remove().reply().completeExceptionally(new IOException("lost"));
        CompletableFuture<Reply> next = call(1);
        sent.remove().echo();

        assertThat(lost).failsWithin(PATIENCE).withThrowableThat().withMessageContaining("lost");
        assertEchoed(next, 1);
    }

    @Test
    void aBundleThatStallsHoldsUpNoOther() throws InterruptedException {
        CompletableFuture<Reply> stalled = call(0);
        next();
        CompletableFuture<Reply> later = call(1);
        next().echo();

        assertEchoed(later, 1);
        assertThat(stalled).isNotDone();
    }

    @Test
    void aBurstIsCutIntoFullBundles() throws InterruptedException {
        burst(2 * Bundle.MAX_CALLS + 3);

        assertThat(List.of(next(), next(), next(), next()))
                .extracting(request -> request.bundle().calls().size())
                .containsExactly(1, Bundle.MAX_CALLS, Bundle.MAX_CALLS, 2);
    }

    @Test
    void aRefusalOfTheWholeIsEveryCallsAnswer() throws InterruptedException {
        List<CompletableFuture<Reply>> calls = burst(3);
        var full = new Reply(503, Buffer.buffer("{}"));
        next().echo();
        next().reply().complete(full);

        assertThat(calls.subList(1, 3))
                .allSatisfy(call -> assertThat(call).succeedsWithin(PATIENCE).isEqualTo(full));
    }

    @Test
    void callsGoAloneIfTheReplicaTakesNoBundlesButNotForTheirOwn404() throws InterruptedException {
        List<CompletableFuture<Reply>> calls = burst(3);
        next().answer(List.of(new Bundle.Answer(404, "no such wallet")));
        next().reply().complete(new Reply(404, Buffer.buffer("no such route")));

        assertThat(calls)
                .extracting(call ->
                        call.get(PATIENCE.toSeconds(), TimeUnit.SECONDS).body().toString())
                .containsExactly("no such wallet", "key1 alone", "key2 alone");
    }

    @Test
    void ifAnAnswerIsMissingNobodyGetsAnother() throws InterruptedException {
        List<CompletableFuture<Reply>> calls = burst(3);
        next().echo();
        next().answer(List.of(new Bundle.Answer(200, "whose?")));

        assertThat(calls.subList(1, 3))
                .allSatisfy(call -> assertThat(call)
                        .failsWithin(PATIENCE)
                        .withThrowableThat()
                        .withMessageContaining("1 answers to 2 calls"));
    }

    @Test
    void callsFromManyThreadsAreEachSentOnceAndGetTheirOwnAnswers() throws InterruptedException {
        List<CompletableFuture<Reply>> calls = IntStream.range(0, 2000)
                .mapToObj(i -> CompletableFuture.completedFuture(i)
                        .thenComposeAsync(this::call, Contexts.oneLoop(vertx.getDelegate())))
                .toList();
        var random = new Random(1);
        List<Sent> open = new ArrayList<>();
        int seen = 0;
        while (seen < calls.size()) {
            Sent request = next();
            seen += request.bundle().calls().size();
            open.add(request);
            while (!open.isEmpty() && random.nextBoolean()) {
                open.remove(random.nextInt(open.size())).echo();
            }
        }
        open.forEach(Sent::echo);

        for (int i = 0; i < calls.size(); i++) {
            assertEchoed(calls.get(i), i);
        }
        assertThat(seen).isEqualTo(calls.size());
        assertThat(sent).isEmpty();
    }

    /** In one task of an event loop, so that no timer fires between them. */
    private List<CompletableFuture<Reply>> burst(int count) {
        return CompletableFuture.supplyAsync(
                        () -> IntStream.range(0, count).mapToObj(this::call).toList(),
                        Contexts.oneLoop(vertx.getDelegate()))
                .join();
    }

    private CompletableFuture<Reply> call(int i) {
        var caller = new Caller("dev", new UUID(0, i), "key" + i, Scope.FULL, null);
        return bundler.call(caller, ("bödy" + i).getBytes(UTF_8)).subscribeAsCompletionStage();
    }

    private Sent next() throws InterruptedException {
        Sent request = sent.poll(PATIENCE.toSeconds(), TimeUnit.SECONDS);
        assertThat(request).isNotNull();
        return request;
    }

    private static void assertEchoed(CompletableFuture<Reply> call, int i) {
        assertThat(call)
                .succeedsWithin(PATIENCE)
                .extracting(reply -> reply.body().toString())
                .isEqualTo("key" + i + " bödy" + i);
    }
}
