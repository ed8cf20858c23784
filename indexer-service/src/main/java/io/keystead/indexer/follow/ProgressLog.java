package io.keystead.indexer.follow;

import java.time.Duration;
import org.jboss.logging.Logger;

/** Logs the progress through a long range of blocks, with an estimate of the time left. */
final class ProgressLog {
    private static final Logger LOG = Logger.getLogger(ProgressLog.class);
    private static final Duration INTERVAL = Duration.ofSeconds(5);

    private final String job;
    private final long from;
    private final long started = System.nanoTime();
    private long logged = started - INTERVAL.toNanos();
    private boolean announced;

    ProgressLog(String job, long from) {
        this.job = job;
        this.from = from;
    }

    void reached(long block, long target) {
        long now = System.nanoTime();
        if (block >= target) {
            if (announced) {
                LOG.infof("%s: reached block %d in %s", job, block, format(Duration.ofNanos(now - started)));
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
                        format(elapsed.multipliedBy(left).dividedBy(done)));
    }

    private static String format(Duration time) {
        if (time.toHours() > 0) {
            return time.toHours() + " h " + time.toMinutesPart() + " min";
        }
        return time.toMinutes() > 0
                ? time.toMinutes() + " min " + time.toSecondsPart() + " s"
                : time.toSeconds() + " s";
    }
}
