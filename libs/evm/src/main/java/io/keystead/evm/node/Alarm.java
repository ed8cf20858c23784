package io.keystead.evm.node;

import io.vertx.core.Context;

/** Runs a task on an event loop, once, by the earliest time that was asked for. Use it only on that loop. */
final class Alarm {
    private static final long NO_TIMER = -1;
    private static final long MILLISECOND = 1_000_000;

    private final Context loop;
    private final Runnable task;
    private boolean imminent;
    private long timer = NO_TIMER;
    private long due;

    Alarm(Context loop, Runnable task) {
        this.loop = loop;
        this.task = task;
    }

    /** With no delay, the task still runs after whatever the loop has queued. */
    void ringWithin(long nanos) {
        long wanted = System.nanoTime() + nanos;
        if (imminent || (nanos > 0 && timer != NO_TIMER && due - wanted <= 0)) {
            return;
        }
        if (timer != NO_TIMER) {
            loop.owner().cancelTimer(timer);
            timer = NO_TIMER;
        }
        if (nanos == 0) {
            imminent = true;
            loop.runOnContext(ignored -> ring());
        } else {
            due = wanted;
            timer = loop.owner().setTimer((nanos + MILLISECOND - 1) / MILLISECOND, id -> ring());
        }
    }

    private void ring() {
        imminent = false;
        timer = NO_TIMER;
        task.run();
    }
}
