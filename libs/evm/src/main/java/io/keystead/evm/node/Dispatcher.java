package io.keystead.evm.node;

import io.keystead.evm.node.NodeException.Kind;
import io.keystead.evm.node.PendingCall.Cost;
import io.keystead.evm.node.PendingCall.Failure;
import io.vertx.core.AsyncResult;
import io.vertx.core.Context;
import java.time.Duration;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** Sends waiting calls to one URL, merged, split and paced to suit it. It runs only on the client's event loop. */
final class Dispatcher {
    static final int CONNECTIONS = 32;

    /** Connections that slow simulations cannot take from broadcasts and head polls. */
    private static final int RESERVED_CONNECTIONS = 8;

    private static final long MILLISECOND = 1_000_000;
    private static final long MAX_WAIT = RpcClient.MAX_WAIT.toNanos();
    private static final long LONGEST_LINGER = 10 * MILLISECOND;
    private static final long EXPIRY_INTERVAL = 250 * MILLISECOND;
    private static final Duration OUTAGE_MEMORY = Duration.ofMinutes(1);
    private static final List<Lane> LANES = List.of(Lane.values());

    private final Endpoint endpoint;
    private final ChainCheck chain;
    private final RpcListener listener;
    private final BiConsumer<PendingCall, Failure> onFailure;
    private final Pacer pacer;
    private final Alarm alarm;
    private final BatchLimit batchLimit = new BatchLimit();
    private final List<WaitQueue> queues =
            Stream.generate(WaitQueue::new).limit(LANES.size()).toList();
    private int turn;
    private int inFlight;
    private long latency;
    private long answeredAt = System.nanoTime() - MAX_WAIT;
    private long expiredAt = System.nanoTime();

    Dispatcher(
            Context loop,
            Endpoint endpoint,
            ChainCheck chain,
            double callsPerSecond,
            RpcListener listener,
            BiConsumer<PendingCall, Failure> onFailure) {
        this.endpoint = endpoint;
        this.chain = chain;
        this.listener = listener;
        this.onFailure = onFailure;
        pacer = new Pacer(callsPerSecond, System.nanoTime());
        alarm = new Alarm(loop, this::flush);
    }

    /** A call that is repeated has waited its turn already, so it goes first. */
    void submit(PendingCall call, boolean repeated) {
        long now = System.nanoTime();
        WaitQueue queue = queueOf(call);
        long wait = pacer.delay(repeated ? 1 : queue.size() + 1, now);
        if (queue.size() >= RpcClient.MAX_WAITING || (wait > 0 && now + wait - call.waitingSince > MAX_WAIT)) {
            suspend(call, overloaded(), Cost.ALL_ATTEMPTS);
            return;
        }
        if (repeated) {
            queue.addFirst(call);
        } else {
            queue.addLast(call);
        }
        // While the node is busy with other calls, a tenth of a round trip is worth spending to share a request.
        alarm.ringWithin(inFlight == 0 || !call.isMergeable() ? 0 : Math.min(LONGEST_LINGER, latency / 10));
    }

    /** Whether the URL has had an outage in the last minute, and has not given its chain id since. */
    boolean failedLately() {
        return chain.failedWithin(OUTAGE_MEMORY);
    }

    private void flush() {
        long now = System.nanoTime();
        if (now - expiredAt >= EXPIRY_INTERVAL) {
            expire(now);
        }
        for (int idle = 0; idle < LANES.size() && !chain.isRunning(); turn = (turn + 1) % LANES.size()) {
            WaitQueue queue = queues.get(turn);
            int size = queue.waiting(Math.min(batchLimit.size(), pacer.burst(now)));
            if (size == 0 || inFlight >= CONNECTIONS - (LANES.get(turn) == Lane.OTHER ? RESERVED_CONNECTIONS : 0)) {
                idle++;
                continue;
            }
            long delay = pacer.delay(size, now);
            if (delay > 0) {
                alarm.ringWithin(Math.min(delay, EXPIRY_INTERVAL));
                return;
            }
            idle = 0;
            if (chain.hasPassed()) {
                send(queue.take(size), now);
            } else {
                checkChain(now);
            }
        }
        if (queues.stream().anyMatch(queue -> queue.size() > 0)) {
            alarm.ringWithin(EXPIRY_INTERVAL);
        }
    }

    private void send(HttpBatch batch, long now) {
        if (batch.size() == 0) {
            return; // Its callers have just cancelled.
        }
        inFlight++;
        pacer.sent(batch.size(), now);
        batch.items().forEach(item -> listener.sent(item.method()));
        endpoint.post(batch).onComplete(reply -> {
            inFlight--;
            try {
                receive(batch, reply, now);
            } catch (RuntimeException unexpected) {
                batch.calls().forEach(call -> call.fail(unexpected));
            }
            alarm.ringWithin(0);
        });
    }

    private void receive(HttpBatch batch, AsyncResult<Reply> reply, long sentAt) {
        long now = System.nanoTime();
        Duration retryAfter = reply.succeeded() ? reply.result().retryAfter() : null;
        Cost costOfRateLimit = costOfRateLimit(retryAfter != null || batch.size() > 1, now);
        Answers answers = new Answers(batch, costOfRateLimit, batchLimit.hasAccepted(batch.size()));
        if (reply.succeeded()) {
            latency += (now - sentAt - latency) / 8;
            answers.read(reply.result());
        } else {
            answers.failAll((NodeException) reply.cause());
        }
        if (answers.accepted > 0) {
            answeredAt = now;
            pacer.accepted(answers.accepted, now);
        } else if (answers.unreachable > 0) {
            chain.forget();
        }
        if (answers.tooMany != null) {
            batchLimit.refused(batch.size(), answers.tooMany, now);
        } else if (answers.accepted == batch.size()) {
            batchLimit.accepted(batch.size(), now);
        }
        if (answers.rateLimited > 0) {
            listener.rateLimited(answers.rateLimited);
            pacer.limited(batch.size(), sentAt, retryAfter, now);
        }
        for (int i = batch.calls().size() - 1; i >= 0; i--) {
            resume(batch.calls().get(i));
        }
    }

    private void checkChain(long sentAt) {
        pacer.sent(1, sentAt);
        listener.sent(chain.method());
        chain.run(endpoint, () -> alarm.ringWithin(0), (error, retryAfter) -> {
            long now = System.nanoTime();
            boolean limited = error.kind() == Kind.RATE_LIMITED;
            if (limited) {
                listener.rateLimited(1);
                pacer.limited(1, sentAt, retryAfter, now);
            }
            suspendWaiting(call -> true, error, limited ? costOfRateLimit(retryAfter != null, now) : Cost.ATTEMPT);
        });
    }

    /** A provider that turns every call away, and names no time, is out of quota: waiting for it is of no use. */
    private Cost costOfRateLimit(boolean mayPassLater, long now) {
        return mayPassLater || now - answeredAt < MAX_WAIT ? Cost.NOTHING : Cost.ATTEMPT;
    }

    private void expire(long now) {
        expiredAt = now;
        long earliest = now + pacer.delay(0, now);
        Predicate<PendingCall> overdue = call -> earliest - call.waitingSince > MAX_WAIT;
        if (pacer.isPacing(now) && !chain.isRunning()) {
            suspendWaiting(overdue, overloaded(), Cost.ALL_ATTEMPTS);
        } else {
            suspendWaiting(overdue, new NodeException(Kind.UNREACHABLE, "The node answers too slowly"), Cost.ATTEMPT);
        }
    }

    private void suspendWaiting(Predicate<PendingCall> which, NodeException error, Cost cost) {
        queues.forEach(queue -> queue.removeAll(which).forEach(call -> suspend(call, error, cost)));
    }

    private void suspend(PendingCall call, NodeException error, Cost cost) {
        call.suspend(error, cost);
        resume(call);
    }

    private void resume(PendingCall call) {
        Failure failure = call.takeFailure();
        if (failure != null) {
            queueOf(call).remove(call);
            onFailure.accept(call, failure);
        } else if (call.canSend() && !call.queued) {
            queueOf(call).addFirst(call);
        }
    }

    private WaitQueue queueOf(PendingCall call) {
        return queues.get(LANES.indexOf(call.lane));
    }

    private static NodeException overloaded() {
        return new NodeException(Kind.RATE_LIMITED, "More calls are waiting than the node's rate limit lets through");
    }
}
