package io.keystead.auth.webhooks;

import static java.util.Objects.requireNonNullElse;

import java.time.Duration;
import java.time.Instant;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * An endpoint's circuit breaker. After some failures in a row the endpoint counts as down, and gets only a few probes
 * now and then, however many deliveries wait. One success ends that.
 *
 * @param waitAsked the longest Retry-After of this pass
 * @param gone whether the endpoint answered 410 in this pass
 */
record Health(int failures, @Nullable Instant failingSince, Duration waitAsked, boolean gone) {
    private static final int FAILURES_UNTIL_DOWN = 5;
    private static final Duration SHORTEST_PAUSE = Duration.ofSeconds(1);
    private static final Duration LONGEST_PAUSE = Duration.ofMinutes(1);

    /** A pause is this part of the outage so far, so a short outage is seen to end soon. */
    private static final int PAUSES_PER_OUTAGE = 6;

    static Health stored(int failures, @Nullable Instant failingSince) {
        return new Health(failures, failingSince, Duration.ZERO, false);
    }

    Health after(Attempt attempt) {
        if (attempt.succeeded()) {
            return new Health(0, null, waitAsked, gone);
        }
        return new Health(
                failures + 1,
                requireNonNullElse(failingSince, Instant.ofEpochMilli(attempt.at())),
                Collections.max(List.of(waitAsked, attempt.waitAsked())),
                gone || Objects.equals(attempt.status(), 410));
    }

    boolean isDown() {
        return failures >= FAILURES_UNTIL_DOWN;
    }

    boolean askedToStop() {
        return gone || !waitAsked.isZero();
    }

    /** How long the endpoint gets nothing. */
    Duration pause(Instant now) {
        if (!isDown() || failingSince == null) {
            return waitAsked;
        }
        Duration share = Duration.between(failingSince, now).dividedBy(PAUSES_PER_OUTAGE);
        return Collections.max(List.of(waitAsked, SHORTEST_PAUSE, Collections.min(List.of(share, LONGEST_PAUSE))));
    }
}
