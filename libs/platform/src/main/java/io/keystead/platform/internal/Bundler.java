package io.keystead.platform.internal;

import io.keystead.platform.background.Contexts;
import io.keystead.platform.internal.InternalClient.Repeat;
import io.keystead.platform.internal.InternalClient.Reply;
import io.keystead.platform.json.Json;
import io.smallrye.mutiny.Uni;
import io.smallrye.mutiny.subscription.UniEmitter;
import io.vertx.mutiny.core.Vertx;
import io.vertx.mutiny.core.buffer.Buffer;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.Function;

/**
 * Lets concurrent calls of one method share a request, which costs both services more than the rest of a quick call. A
 * lone call goes at once. While another is under way, calls gather for a millisecond, and wait for nothing else.
 */
public final class Bundler {
    /** A larger body should take the method's own route. */
    public static final int MAX_BODY_BYTES = 4096;

    private final Vertx vertx;
    private final Function<Bundle, Uni<Reply>> post;
    private List<Waiter> gathering = new ArrayList<>();
    private int underWay;

    /** A bundle is answered when its slowest call is, so the method must wait for no node and no other service. */
    public Bundler(Vertx vertx, InternalClient client, String method) {
        this(vertx, bundle -> client.post(Bundle.PATH + method, Json.bytes(bundle), Repeat.UNSAFE));
    }

    Bundler(Vertx vertx, Function<Bundle, Uni<Reply>> post) {
        this.vertx = vertx;
        this.post = post;
    }

    private record Waiter(Bundle.Call call, UniEmitter<? super Reply> outcome) {}

    public Uni<Reply> call(Caller caller, byte[] body) {
        return Contexts.resumeHere(Uni.createFrom()
                .emitter(outcome -> send(gather(new Waiter(Bundle.Call.of(caller, body), outcome)))));
    }

    /** Answers those that should leave now, if any. */
    private synchronized List<Waiter> gather(Waiter waiter) {
        gathering.add(waiter);
        if ((underWay == 0 && gathering.size() == 1) || gathering.size() == Bundle.MAX_CALLS) {
            return take();
        }
        if (gathering.size() == 1) {
            vertx.setTimer(1, id -> send(take()));
        }
        return List.of();
    }

    private synchronized List<Waiter> take() {
        List<Waiter> leaving = gathering;
        gathering = new ArrayList<>();
        underWay += leaving.size();
        return leaving;
    }

    private synchronized void arrived(List<Waiter> waiters) {
        underWay -= waiters.size();
    }

    private void send(List<Waiter> waiters) {
        if (waiters.isEmpty()) {
            return;
        }
        Uni.createFrom()
                .deferred(() ->
                        post.apply(new Bundle(waiters.stream().map(Waiter::call).toList())))
                .map(reply -> split(reply, waiters.size()))
                .onTermination()
                .invoke(() -> arrived(waiters))
                .subscribe()
                .with(
                        replies -> {
                            for (int i = 0; i < waiters.size(); i++) {
                                waiters.get(i).outcome().complete(replies.get(i));
                            }
                        },
                        failure -> waiters.forEach(waiter -> waiter.outcome().fail(failure)));
    }

    /** A refusal of the whole, such as from a replica that is full, is every call's answer. */
    private static List<Reply> split(Reply reply, int calls) {
        if (reply.status() != 200) {
            return Collections.nCopies(calls, reply);
        }
        List<Bundle.Answer> answers = reply.as(Bundle.Answers.class).answers();
        if (answers.size() != calls) {
            throw new IllegalStateException(answers.size() + " answers to " + calls + " calls");
        }
        return answers.stream()
                .map(answer -> new Reply(answer.status(), Buffer.buffer(answer.body())))
                .toList();
    }
}
