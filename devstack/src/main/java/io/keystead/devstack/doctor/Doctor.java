package io.keystead.devstack.doctor;

import io.keystead.devstack.Service;
import io.keystead.devstack.errors.StackException;
import io.keystead.testbed.Folders;
import io.keystead.testbed.ServiceProcess;
import java.io.IOException;
import java.io.PrintStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.TimeUnit;

/** {@code ./keystead doctor}. It runs each service's jar in its check mode, which holds all that is known about that service. */
public final class Doctor {
    private static final int BAD_USAGE = 2;

    /** Each step has a limit of its own, so this only ends a JVM that is stuck. */
    private static final long MINUTES_IN_ALL = 30;

    private final PrintStream out;
    private final List<String> findings = new ArrayList<>();

    public Doctor(PrintStream out) {
        this.out = out;
    }

    /** Prints the findings, and answers whether none is a failure. The flags are passed to each service. */
    public boolean run(Map<Service, Map<String, String>> environments, List<String> flags) {
        Path scratch = Folders.temporary("doctor");
        Map<Service, Process> started = new EnumMap<>(Service.class);
        try {
            for (Map.Entry<Service, Map<String, String>> each : environments.entrySet()) {
                Service service = each.getKey();
                started.put(service, start(service, each.getValue(), flags, scratch.resolve(service.module())));
            }
            for (Map.Entry<Service, Process> each : started.entrySet()) {
                collect(
                        each.getKey(),
                        each.getValue(),
                        scratch.resolve(each.getKey().module()));
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new StackException("The checks were interrupted.", e);
        } finally {
            started.values().forEach(Process::destroyForcibly);
            Folders.delete(scratch);
        }
        SharedSecrets.problems(environments).forEach(problem -> printFailure("all", problem));
        out.printf(
                "%nFailures: %d. Warnings: %d. Skipped: %d. Ok: %d.%n",
                count("failure"), count("warning"), count("skipped"), count("ok"));
        return count("failure") == 0;
    }

    private static Process start(Service service, Map<String, String> environment, List<String> flags, Path output)
            throws IOException {
        Path folder = Folders.packaged(service.module());
        if (!Files.exists(folder.resolve("quarkus-run.jar"))) {
            throw new StackException(folder + " has no quarkus-run.jar.");
        }
        var command = new ArrayList<>(
                List.of(Path.of(System.getProperty("java.home"), "bin", "java").toString()));
        command.addAll(ServiceProcess.SMALL_JVM);
        command.addAll(List.of("--enable-native-access=ALL-UNNAMED", "-jar", "quarkus-run.jar", "doctor"));
        command.addAll(flags);
        // Quarkus reads .env and config/ from its working folder, so it must not be wherever the caller stands.
        var builder = new ProcessBuilder(command).directory(folder.toFile());
        builder.environment().clear();
        builder.environment().putAll(environment);
        return builder.redirectErrorStream(true).redirectOutput(output.toFile()).start();
    }

    /** Other lines are the JVM's own, and may repeat a password in {@code JAVA_TOOL_OPTIONS}. */
    private void collect(Service service, Process process, Path output) throws IOException, InterruptedException {
        boolean ended = process.waitFor(MINUTES_IN_ALL, TimeUnit.MINUTES);
        List<String> lines = Files.readAllLines(output);
        if (ended && process.exitValue() == BAD_USAGE && !lines.isEmpty()) {
            throw new StackException(lines.get(lines.size() - 1));
        }
        long failures = count("failure");
        lines.stream()
                .filter(line -> line.matches("(ok|skipped|warning|failure) .*"))
                .forEach(this::print);
        if (!ended || (process.exitValue() != 0 && count("failure") == failures)) {
            printFailure(
                    service.name().toLowerCase(Locale.ROOT),
                    "doctor: The service's check mode %s. Check JAVA_TOOL_OPTIONS and the free memory."
                            .formatted(ended ? "ended with status " + process.exitValue() : "did not end"));
        }
    }

    private void printFailure(String service, String text) {
        print("failure  %-9s  %s".formatted(service, text));
    }

    private void print(String finding) {
        findings.add(finding);
        out.println(finding);
    }

    private long count(String level) {
        return findings.stream().filter(line -> line.startsWith(level)).count();
    }
}
