package io.keystead.evm.node;

import io.keystead.evm.node.NodeException.Kind;
import io.keystead.evm.node.PendingCall.Cost;
import io.keystead.evm.node.PendingCall.Failure;
import io.vertx.core.Context;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.Function;

/** Chooses the URL for each call, and what follows a failure. Once set up, it runs only on the client's event loop. */
final class Failover {
    private final Context loop;
    private final int attempts;
    private final Duration firstDelay;
    private final RpcListener listener;
    private final List<Dispatcher> urls = new ArrayList<>();
    private int preferred;

    /** How far one call has got through its attempts. */
    static final class Tries {
        boolean moved;
        int urlsTried;
        int attemptsUsed;
        /** The least that a URL's failure has cost in this attempt. */
        Cost cost = Cost.ALL_ATTEMPTS;
    }

    Failover(Context loop, int attempts, Duration firstDelay, RpcListener listener) {
        this.loop = loop;
        this.attempts = attempts;
        this.firstDelay = firstDelay;
        this.listener = listener;
    }

    /** @param dispatcher makes the URL's dispatcher, given where it reports failures */
    void addUrl(Function<BiConsumer<PendingCall, Failure>, Dispatcher> dispatcher) {
        int url = urls.size();
        urls.add(dispatcher.apply((call, failure) -> failed(call, url, failure)));
    }

    void submit(PendingCall call) {
        urls.get(preferred).submit(call, false);
    }

    private void failed(PendingCall call, int url, Failure failure) {
        boolean overdue = System.nanoTime() - call.waitingSince > RpcClient.MAX_WAIT.toNanos();
        Cost cost = failure.cost() == Cost.NOTHING && overdue ? Cost.ALL_ATTEMPTS : failure.cost();
        int next = (url + 1) % urls.size();
        Tries tries = call.tries;
        // A paced call tries another URL once, unless that would lose its answers or trade a pause for an outage.
        if (cost == Cost.NOTHING
                && (call.hasAnswers() || tries.moved || urls.get(next).failedLately())) {
            urls.get(url).submit(call, true);
            return;
        }
        if (preferred == url) {
            preferred = next;
        }
        if (next != url) {
            call.restart();
            tries.moved = true;
        }
        tries.cost = cost.compareTo(tries.cost) < 0 ? cost : tries.cost;
        if (++tries.urlsTried < urls.size()) {
            urls.get(next).submit(call, false);
        } else {
            endAttempt(call, tries, urls.get(next), failure.error());
        }
    }

    private void endAttempt(PendingCall call, Tries tries, Dispatcher next, NodeException error) {
        Cost cost = tries.cost;
        tries.cost = Cost.ALL_ATTEMPTS;
        tries.urlsTried = 0;
        if (cost == Cost.NOTHING) {
            next.submit(call, true);
        } else if (cost == Cost.ALL_ATTEMPTS || (++tries.attemptsUsed >= attempts && cost == Cost.ATTEMPT)) {
            if (error.kind() == Kind.RATE_LIMITED) {
                listener.rejected();
            }
            call.fail(error);
        } else {
            long delay = firstDelay.toMillis() << Math.min(tries.attemptsUsed - 1, 20);
            loop.owner().setTimer(Math.max(1, delay), id -> {
                call.waitingSince = System.nanoTime();
                next.submit(call, true);
            });
        }
    }
}
