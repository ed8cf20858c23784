package io.keystead.indexer.follow;

import java.time.Duration;
import org.jboss.logging.Logger;

/** Logs how far a long run of blocks has come, and the time left at the pace so far. */
final class Progress {
    private static final Logger LOG = Logger.getLogger(Progress.class);
    private static final Duration INTERVAL = Duration.ofSeconds(5);

    private final String job;
    private final long from;
    private final long started = System.nanoTime();
    private long logged = started - INTERVAL.toNanos();
    private boolean announced;

    Progress(String job, long from) {
        this.job = job;
        this.from = from;
    }

    void reached(long block, long target) {
        long now = System.nanoTime();
        if (block >= target) {
            if (announced) {
                LOG.infof("%s: reached block %d in %s", job, block, words(Duration.ofNanos(now - started)));
            }
        } else if (now - logged >= INTERVAL.toNanos()) {
            logged = now;
            announced = true;
            LOG.info(job + ": " + describe(from, block, target, Duration.ofNanos(now - started)));
        }
    }

    static String describe(long from, long block, long target, Duration elapsed) {
        long done = Math.max(1, block - from + 1);
        long left = target - block;
        return "block %d of %d (%d%%), about %s left"
                .formatted(
                        block,
                        target,
                        100 * done / (done + left),
                        words(elapsed.multipliedBy(left).dividedBy(done)));
    }

    private static String words(Duration time) {
        if (time.toHours() > 0) {
            return time.toHours() + " h " + time.toMinutesPart() + " min";
        }
        return time.toMinutes() > 0
                ? time.toMinutes() + " min " + time.toSecondsPart() + " s"
                : time.toSeconds() + " s";
    }
}
