package io.keystead.devstack.imports;

import java.io.PrintStream;
import java.time.Duration;
import java.util.Locale;
import java.util.SortedMap;
import java.util.TreeMap;

/** Counts rows. Refusals and the summary go to one stream, in the order of the file, and progress to the other. */
public final class Report {

    private static final Duration PROGRESS_EVERY = Duration.ofSeconds(2);

    private final PrintStream out;
    private final PrintStream progress;
    private final boolean dryRun;
    private final SortedMap<Long, String> unprinted = new TreeMap<>();
    private final long started = System.nanoTime();
    private long lastProgress = started;
    private long added;
    private long existing;
    private long refused;

    public Report(PrintStream out, PrintStream progress, boolean dryRun) {
        this.out = out;
        this.progress = progress;
        this.dryRun = dryRun;
    }

    public long refused() {
        return refused;
    }

    boolean isDryRun() {
        return dryRun;
    }

    void add(long line, ImportApi.Result result) {
        switch (result.status()) {
            case "imported", "ready" -> added++;
            case "exists" -> existing++;
            default -> refuse(line, result.cause());
        }
    }

    void refuse(long line, String cause) {
        refused++;
        unprinted.put(line, cause);
    }

    /** Call it when every row that has been read has its result. */
    void printRefusals() {
        unprinted.forEach((line, cause) -> out.println("line " + line + ": " + cause));
        unprinted.clear();
    }

    void showProgress(long line) {
        long now = System.nanoTime();
        if (now - lastProgress >= PROGRESS_EVERY.toNanos()) {
            lastProgress = now;
            progress.printf(
                    Locale.ROOT,
                    "%4d s  at line %d: %s%n",
                    Duration.ofNanos(now - started).toSeconds(),
                    line,
                    counts());
        }
    }

    void finish() {
        printRefusals();
        out.println(counts() + (dryRun ? ". This was a dry run, and nothing has changed." : "."));
    }

    private String counts() {
        return added + (dryRun ? " ready to import, " : " imported, ") + existing + " already there, " + refused
                + " refused";
    }
}
