package io.keystead.evm.node;

import io.keystead.evm.node.NodeException.Kind;
import io.vertx.core.Future;
import io.vertx.core.Promise;
import io.vertx.core.buffer.Buffer;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** One caller's requests, until each has its answer. Once submitted, it is changed only on the client's event loop. */
final class PendingCall {
    /** Their replies can be huge or slow, which other callers must not wait for. */
    private static final Set<String> NEVER_MERGED = Set.of("eth_getLogs", "eth_getBlockReceipts", "starknet_getEvents");

    /** What a failure costs the call. When its requests fail differently, the last of these applies. */
    enum Cost {
        /** The provider only asks for a slower pace. */
        NOTHING,
        /** A merged request failed as a whole, perhaps because of another caller. The call is owed a try of its own. */
        SHARED_ATTEMPT,
        ATTEMPT,
        /** The wait queue's limits are reached, so only another URL can help. */
        ALL_ATTEMPTS
    }

    record Failure(NodeException error, Cost cost) {}

    final List<RpcRequest> requests;
    final Lane lane;
    final boolean raw;
    final Failover.Tries tries = new Failover.Tries();
    /** Whether it is in a {@link WaitQueue}. */
    boolean queued;
    /** When it was submitted, last got an answer, or began a new attempt, by {@link System#nanoTime}. */
    long waitingSince = System.nanoTime();

    private final List<byte[]> encoded;
    private final RpcResult[] results;
    private final BitSet unsent = new BitSet();
    private final Promise<PendingCall> outcome = Promise.promise();
    private Buffer rawReply = Buffer.buffer(0);
    private boolean mergeable;
    private int partLimit = Integer.MAX_VALUE;
    private int inFlight;
    private int answered;
    private @Nullable Failure failure;
    private volatile boolean ended;

    /** Parameters are encoded here, so that one that cannot be written fails only its own caller. */
    PendingCall(List<RpcRequest> requests, boolean raw) {
        this.requests = requests;
        this.raw = raw;
        lane = Lane.of(requests);
        encoded = requests.stream().map(HttpBatch::encode).toList();
        results = new RpcResult[requests.size()];
        unsent.set(0, results.length);
        mergeable = !raw && requests.stream().noneMatch(request -> NEVER_MERGED.contains(request.method()));
    }

    Future<PendingCall> outcome() {
        return outcome.future();
    }

    List<RpcResult> results() {
        return List.of(results);
    }

    Buffer rawReply() {
        return rawReply;
    }

    boolean isMergeable() {
        return mergeable;
    }

    /** The most requests that an HTTP request may hold if one of them is this call's. */
    int partLimit() {
        return partLimit;
    }

    int unsent() {
        return unsent.cardinality();
    }

    /** Broadcasts wait for the answers to their earlier part, so that a node gets nonces in order. */
    boolean canSend() {
        return !ended && failure == null && !unsent.isEmpty() && (inFlight == 0 || lane != Lane.BROADCASTS);
    }

    boolean hasAnswers() {
        return answered > 0;
    }

    byte[] encoded(int index) {
        return encoded.get(index);
    }

    /** The first unsent request. */
    byte[] peek() {
        return encoded.get(unsent.nextSetBit(0));
    }

    /** Marks the first unsent request as in flight, and returns its index. */
    int take() {
        int index = unsent.nextSetBit(0);
        unsent.clear(index);
        inFlight++;
        return index;
    }

    void answer(int index, RpcResult result) {
        inFlight--;
        results[index] = result;
        waitingSince = System.nanoTime();
        if (++answered == results.length) {
            ended = true;
            outcome.tryComplete(this);
        }
    }

    void keepRawReply(Buffer reply) {
        rawReply = reply;
    }

    void putBack(int index) {
        inFlight--;
        unsent.set(index);
    }

    void limitParts(int limit) {
        partLimit = Math.max(1, Math.min(partLimit, limit));
    }

    void stopMerging() {
        mergeable = false;
    }

    /** Sends nothing more until the failure has been taken. */
    void suspend(NodeException error, Cost cost) {
        if (failure == null || cost.compareTo(failure.cost()) > 0) {
            failure = new Failure(error, cost);
        }
        if (error.kind() == Kind.UNREACHABLE) {
            waitingSince = System.nanoTime();
        }
    }

    /** The failure that suspended the call, given once, when nothing of the call is in flight any more. */
    @Nullable
    Failure takeFailure() {
        if (inFlight > 0 || ended) {
            return null;
        }
        Failure taken = failure;
        failure = null;
        return taken;
    }

    /** Forgets the answers so far, because another node may be on another block. */
    void restart() {
        Arrays.fill(results, null);
        answered = 0;
        unsent.set(0, results.length);
    }

    void fail(Throwable error) {
        ended = true;
        outcome.tryFail(error);
    }

    /** Whatever is still unsent stays unsent. Any thread may call this. */
    void cancel() {
        ended = true;
    }
}
