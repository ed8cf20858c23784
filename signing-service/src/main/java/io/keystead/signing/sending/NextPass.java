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

    private static final Duration FIRST_RETRY = Duration.ofSeconds(1);
    private static final Duration LATER_RETRY = Duration.ofSeconds(4);
    private static final int QUICK_RETRIES = 5;

    static NextPass afterFailure(NonceQueue queue) {
        return new NextPass(queue.failures() < QUICK_RETRIES ? FIRST_RETRY : LATER_RETRY, false, false, false, true);
    }
}
