package io.keystead.signing.sending;

import io.keystead.signing.model.Transaction;
import java.time.Duration;
import java.time.Instant;
import java.util.Comparator;
import java.util.Optional;
import java.util.stream.Stream;

/** Decides whether a pass must read its account, and when the queue should run again if nothing wakes it. */
final class Schedule {
    private final QueueState state;
    private final int queuedAtStart;

    Schedule(QueueState state) {
        this.state = state;
        this.queuedAtStart = state.queued().size();
    }

    /** It need not while all that is unmined is in the node's pool, and has not waited long. */
    boolean needsAccount() {
        Instant now = Instant.now();
        return !state.queued().stream().allMatch(Transaction::isResting)
                || state.withoutInclusion().stream()
                        .anyMatch(entry -> state.queue().mayHaveMissedBlocks()
                                || state.planner().needsAttention(entry, now)
                                || Interventions.isWanted(state, entry));
    }

    NextPass next() {
        boolean moved = state.queued().size() < queuedAtStart;
        boolean mayHaveMore = moved && queuedAtStart >= QueueStore.QUEUE_WINDOW;
        if (mayHaveMore || state.isUrgent()) {
            return new NextPass(Duration.ZERO, false, false, true, false);
        }
        Instant now = Instant.now();
        Optional<Duration> pause = Stream.concat(
                        state.withoutInclusion().stream()
                                .map(entry -> state.planner().untilNextCheck(entry, now)),
                        state.queued().stream().map(txn -> untilNextTry(txn, now)))
                .min(Comparator.naturalOrder());

        boolean mended = moved || state.wasMended() || state.queue().failures() > 0;
        return new NextPass(pause.orElse(null), state.queue().takesTurns(), moved, mended, false);
    }

    private Duration untilNextTry(Transaction txn, Instant now) {
        Instant retryAt = txn.progress().tracked().retryAt();
        return retryAt == null || retryAt.isBefore(now) ? state.planner().bumpAfter() : Duration.between(now, retryAt);
    }
}
