package io.keystead.platform.internal;

import io.keystead.platform.background.Contexts;
import io.keystead.platform.internal.InternalClient.Reply;
import io.smallrye.mutiny.Uni;
import io.smallrye.mutiny.subscription.UniEmitter;
import io.vertx.mutiny.core.Vertx;
import io.vertx.mutiny.core.buffer.Buffer;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Function;

/**
 * Packs concurrent calls of one method into a {@link Bundle}, because an HTTP request costs both services more than the
 * rest of a quick call. A lone call is sent at once. While a request is in flight, further calls are collected for one
 * millisecond, and never wait for that request.
 */
public final class Bundler {
    /** A larger body takes the method's own route. */
    public static final int MAX_BODY_BYTES = 4096;

    private final Vertx vertx;
    private final Function<Bundle, Uni<Reply>> post;
    private final BiFunction<Caller, byte[], Uni<Reply>> postAlone;
    private List<Waiter> gathering = new ArrayList<>();
    private int underWay;

    Bundler(Vertx vertx, Function<Bundle, Uni<Reply>> post, BiFunction<Caller, byte[], Uni<Reply>> postAlone) {
        this.vertx = vertx;
        this.post = post;
        this.postAlone = postAlone;
    }

    /** The outcome is empty if the call was not served, and should go alone. */
    private record Waiter(Bundle.Call call, UniEmitter<? super Optional<Reply>> outcome) {}

    Uni<Reply> call(Caller caller, byte[] body) {
        if (body.length > MAX_BODY_BYTES) {
            return postAlone.apply(caller, body);
        }
        return Uni.createFrom()
                .<Optional<Reply>>emitter(outcome -> send(gather(new Waiter(Bundle.Call.of(caller, body), outcome))))
                .plug(Contexts::resumeHere)
                .chain(reply -> reply.isPresent() ? Uni.createFrom().item(reply.get()) : postAlone.apply(caller, body));
    }

    /** Returns the calls to send now, if any. */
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

    /**
     * If the whole bundle is refused, as by an overloaded replica, every call gets that refusal. During a rollout, a
     * replica may lack the bundle route.
     */
    private static List<Optional<Reply>> split(Reply reply, int calls) {
        if (reply.status() != 200) {
            return Collections.nCopies(calls, reply.status() == 404 ? Optional.empty() : Optional.of(reply));
        }
        List<Bundle.Answer> answers = reply.as(Bundle.Answers.class).answers();
        if (answers.size() != calls) {
            throw new IllegalStateException(answers.size() + " answers to " + calls + " calls");
        }
        return answers.stream()
                .map(answer ->
                        Optional.of(new Reply(answer.status(), Buffer.buffer(answer.body()), answer.ignoredFields())))
                .toList();
    }
}
