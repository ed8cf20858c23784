package io.keystead.signing.sending;

import java.time.Duration;
import org.jspecify.annotations.Nullable;

/**
 * When a queue runs again unless something wakes it. Whatever this says, it runs when a mined transaction of its own has
 * its confirmations.
 *
 * @param pause null if it has no reason to run
 * @param routine whether it only looks for trouble, and so may wait its turn among other such checks
 * @param signed whether the pass signed queued transactions
 * @param mended whether the pass found something to put right
 */
record NextPass(@Nullable Duration pause, boolean routine, boolean signed, boolean mended, boolean failed) {
    static final NextPass WHEN_WOKEN = new NextPass(null, false, false, false, false);

    private static final Duration RETRY = Duration.ofSeconds(1);
    private static final int PROMPT_RETRIES = 4;

    /** A queue that keeps failing takes turns with the others, so that an outage costs no more when many wait. */
    static NextPass afterFailure(NonceQueue queue) {
        return new NextPass(RETRY, queue.takesTurns() && queue.failures() >= PROMPT_RETRIES, false, false, true);
    }
}
