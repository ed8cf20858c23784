package io.keystead.platform.doctor;

import io.keystead.evm.Text;
import java.io.PrintStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.function.BiConsumer;

/** Collects what checks find. Each finding is one line, whose subject is the setting that it is about. */
public final class Findings {
    private static final int MAX_LINE = 900;
    private static final int MAX_CAUSES = 16;

    private final DoctorOptions options;
    private final Redactor redactor;
    private final List<Finding> found = new CopyOnWriteArrayList<>();

    private enum Level {
        OK,
        SKIPPED,
        WARNING,
        FAILURE
    }

    private record Finding(Level level, String text) {}

    /** Work that may fail or hang. */
    public interface Step {
        void run() throws Exception;
    }

    Findings(DoctorOptions options, Redactor redactor) {
        this.options = options;
        this.redactor = redactor;
    }

    public DoctorOptions options() {
        return options;
    }

    public void ok(String subject, String fact) {
        add(Level.OK, subject, sentence(fact));
    }

    /** For what could not be checked, as after another failure. */
    public void skip(String subject, String reason) {
        add(Level.SKIPPED, subject, sentence(reason));
    }

    /** For a deployment that works, but less well or less safely than it should. */
    public void warn(String subject, String problem, String remedy) {
        add(Level.WARNING, subject, sentence(problem) + " " + sentence(remedy));
    }

    /** For a service that cannot start, or a configured feature that cannot work. */
    public void fail(String subject, String problem, String remedy) {
        add(Level.FAILURE, subject, sentence(problem) + " " + sentence(remedy));
    }

    /** Runs a step within the time limit. If it throws or takes longer, that is a failure with this remedy, and the answer is false. */
    public boolean run(String subject, String remedy, Step step) {
        return read(subject, remedy, () -> {
                    step.run();
                    return true;
                })
                .isPresent();
    }

    /** The same for a step that has a result. It is empty after a failure. */
    public <T> Optional<T> read(String subject, String remedy, Callable<T> step) {
        var task = new FutureTask<>(step);
        inBackground(task);
        try {
            return Optional.of(task.get(options.timeLimit().toMillis(), TimeUnit.MILLISECONDS));
        } catch (ExecutionException e) {
            fail(subject, describe(e), remedy);
        } catch (TimeoutException e) {
            task.cancel(true);
            fail(subject, "There was no answer within " + options.timeLimit().toSeconds() + " s", remedy);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            fail(subject, "The check was interrupted", "Run it again");
        }
        return Optional.empty();
    }

    /** The cause of a failure, with no secret in it. */
    public String describe(Throwable failure) {
        Throwable cause = failure;
        // Keystead's own exceptions are worded for operators. Of any other, the innermost says the most.
        for (int depth = 0; depth < MAX_CAUSES && !isOwn(cause) && cause.getCause() != null; depth++) {
            cause = cause.getCause();
        }
        String name = cause.getClass().getSimpleName();
        String message = cause.getMessage();
        if (message == null || message.isBlank()) {
            return name;
        }
        String text = redactor.redact(message).strip().replaceAll("\\s+", " ");
        return isOwn(cause) ? text : text + " (" + name + ")";
    }

    /** Checks the items side by side, and keeps their findings in the items' order. */
    <T> void inParallel(List<T> items, BiConsumer<T, Findings> check) {
        List<CompletableFuture<Findings>> parts = new ArrayList<>();
        for (T item : items) {
            var part = new Findings(options, redactor);
            parts.add(CompletableFuture.runAsync(() -> check.accept(item, part), Findings::inBackground)
                    .handle((done, failure) -> {
                        if (failure != null) {
                            part.fail("doctor", "A check ended early: " + describe(failure), "Run it again");
                        }
                        return part;
                    }));
        }
        parts.forEach(part -> found.addAll(part.join().found));
    }

    boolean hasFailure() {
        return found.stream().anyMatch(finding -> finding.level() == Level.FAILURE);
    }

    void print(String service, PrintStream out) {
        for (Finding finding : found) {
            out.printf("%-7s  %-9s  %s%n", finding.level().name().toLowerCase(Locale.ROOT), service, finding.text());
        }
        out.flush();
    }

    private void add(Level level, String subject, String text) {
        // A loader's own message begins with the setting's name.
        String said = text.startsWith(subject + " ") ? "It" + text.substring(subject.length()) : text;
        found.add(new Finding(level, Text.printable(subject + ": " + said, MAX_LINE)));
    }

    private static boolean isOwn(Throwable failure) {
        return failure.getClass().getName().startsWith("io.keystead.")
                && (failure.getCause() == null || failure.getCause().getMessage() == null);
    }

    private static String sentence(String text) {
        return text.endsWith(".") ? text : text + ".";
    }

    private static void inBackground(Runnable work) {
        var thread = new Thread(work, "doctor");
        thread.setDaemon(true);
        thread.start();
    }
}
