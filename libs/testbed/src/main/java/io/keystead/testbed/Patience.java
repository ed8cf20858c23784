package io.keystead.testbed;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.stream.Stream;

/**
 * A time limit for another process, which leaves out the time that it waits for a processor or a disk. A busy machine
 * therefore cannot use up the limit, while a process that hangs or loops does. Only Linux shows that waiting, and
 * elsewhere all time counts.
 */
final class Patience {
    private final ProcessHandle process;
    private final Duration limit;
    private final Duration computedBefore;
    private final long started = System.nanoTime();
    private long sampled = started;
    private Duration asleep = Duration.ZERO;

    Patience(ProcessHandle process, Duration limit) {
        this.process = process;
        this.limit = limit;
        this.computedBefore = computed();
    }

    /** Each call samples the process's state, so call it often. It is never true before the limit has passed on the clock. */
    boolean isUsedUp() {
        long now = System.nanoTime();
        if (!hasWork()) {
            asleep = asleep.plusNanos(now - sampled);
        }
        sampled = now;
        return elapsed().compareTo(limit) > 0
                && asleep.plus(computed()).minus(computedBefore).compareTo(limit) > 0;
    }

    Duration elapsed() {
        return Duration.ofNanos(System.nanoTime() - started);
    }

    private Duration computed() {
        return process.info().totalCpuDuration().orElse(Duration.ZERO);
    }

    private boolean hasWork() {
        try (Stream<Path> threads = Files.list(Path.of("/proc/" + process.pid() + "/task"))) {
            return threads.anyMatch(Patience::isRunnableOrOnDisk);
        } catch (IOException | UncheckedIOException endedOrNotLinux) {
            return false;
        }
    }

    /** The state follows the thread's name, which is in brackets and may hold more of them. See proc_pid_stat(5). */
    private static boolean isRunnableOrOnDisk(Path thread) {
        try {
            String stat = Files.readString(thread.resolve("stat"), ISO_8859_1);
            int state = stat.lastIndexOf(')') + 2;
            return stat.startsWith("R", state) || stat.startsWith("D", state);
        } catch (IOException ended) {
            return false;
        }
    }
}
