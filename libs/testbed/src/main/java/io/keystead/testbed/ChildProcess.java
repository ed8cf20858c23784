package io.keystead.testbed;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.function.BooleanSupplier;

/** A program whose output goes to a log file, and which does not outlive this JVM. */
public final class ChildProcess implements AutoCloseable {
    private static final Duration GRACE = Duration.ofSeconds(20);
    private static final int TAIL_LINES = 25;

    private final String name;
    private final Path log;
    private final long logStart;
    private final Process process;
    private final CompletableFuture<Void> ended;

    public ChildProcess(String name, ProcessBuilder command, Path log) {
        this.name = name;
        this.log = log;
        try {
            Files.createDirectories(log.toAbsolutePath().getParent());
            logStart = Files.exists(log) ? Files.size(log) : 0;
            process = command.redirectErrorStream(true)
                    .redirectOutput(ProcessBuilder.Redirect.appendTo(log.toFile()))
                    .start();
            var guard = new OrphanGuard(process.pid(), "TERM");
            ended = process.onExit().thenRun(guard::close);
        } catch (IOException e) {
            throw new UncheckedIOException("Could not start " + name + ": " + e.getMessage(), e);
        }
    }

    public long pid() {
        return process.pid();
    }

    public boolean isAlive() {
        return process.isAlive();
    }

    /**
     * Polls until {@code ready} holds. Fails, quoting the log, as soon as the process ends or time is up. The time that the
     * process waits for a processor or a disk does not count.
     */
    public void awaitReady(BooleanSupplier ready, Duration limit) {
        var patience = new Patience(process.toHandle(), limit);
        while (!ready.getAsBoolean()) {
            if (endsWithin(Duration.ofMillis(100))) {
                throw failure("ended with status " + process.exitValue());
            }
            if (patience.isUsedUp()) {
                throw failure("was not ready after " + patience.elapsed().toSeconds() + " s");
            }
        }
    }

    /** The exit status of a process that is expected to end by itself. */
    public int awaitExit(Duration limit) {
        if (!endsWithin(limit)) {
            throw failure("was still running after " + limit.toSeconds() + " s");
        }
        return process.exitValue();
    }

    /** What this run has logged so far. */
    public String output() {
        try (InputStream in = Files.newInputStream(log)) {
            in.skipNBytes(logStart);
            return new String(in.readAllBytes(), UTF_8);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** SIGKILL. Returns when the process is gone. */
    public void kill() {
        process.destroyForcibly();
        ended.join();
    }

    /** SIGTERM, then SIGKILL if that is ignored. Returns when the process is gone. */
    @Override
    public void close() {
        process.destroy();
        try {
            endsWithin(GRACE);
        } finally {
            kill();
        }
    }

    private boolean endsWithin(Duration limit) {
        try {
            return process.waitFor(limit.toMillis(), TimeUnit.MILLISECONDS);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new IllegalStateException("Interrupted while waiting for " + name, e);
        }
    }

    private IllegalStateException failure(String what) {
        List<String> lines =
                output().lines().filter(line -> !line.startsWith("\tat ")).toList();
        String tail = String.join("\n", lines.subList(Math.max(0, lines.size() - TAIL_LINES), lines.size()));
        return new IllegalStateException(name + " " + what + ". The end of " + log + ":\n" + tail);
    }
}
