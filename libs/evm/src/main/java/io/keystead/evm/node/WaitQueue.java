package io.keystead.evm.node;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.function.Predicate;

/** The calls of one {@link Lane} that wait for one URL. */
final class WaitQueue {
    private final Deque<PendingCall> calls = new ArrayDeque<>();

    int size() {
        return calls.size();
    }

    void addLast(PendingCall call) {
        call.queued = true;
        calls.addLast(call);
    }

    void addFirst(PendingCall call) {
        call.queued = true;
        calls.addFirst(call);
    }

    void remove(PendingCall call) {
        if (call.queued) {
            call.queued = false;
            calls.remove(call);
        }
    }

    List<PendingCall> removeAll(Predicate<PendingCall> test) {
        List<PendingCall> removed = new ArrayList<>();
        calls.removeIf(call -> test.test(call) && removed.add(call));
        removed.forEach(call -> call.queued = false);
        return removed;
    }

    /** How many requests wait, counted no further than {@code limit}. Zero means that there is nothing to take. */
    int waiting(int limit) {
        while (!calls.isEmpty() && !calls.getFirst().canSend()) {
            calls.removeFirst().queued = false;
        }
        int waiting = 0;
        for (PendingCall call : calls) {
            waiting += call.unsent();
            if (waiting >= limit) {
                return limit;
            }
        }
        return waiting;
    }

    /** The next HTTP request. What is left of a long call goes to the back, so that it does not hold up short ones. */
    HttpBatch take(int limit) {
        HttpBatch batch = new HttpBatch(limit);
        while (!calls.isEmpty() && (!calls.getFirst().canSend() || batch.add(calls.getFirst()))) {
            calls.removeFirst().queued = false;
        }
        batch.calls().stream().filter(PendingCall::canSend).forEach(this::addLast);
        return batch;
    }
}
