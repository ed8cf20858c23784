package io.keystead.bench.signing;

import io.keystead.bench.measure.Database;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** What the stack's processes use, as Linux reports it. */
final class Usage {
    private Usage() {}

    /** The most that each service has had resident since it started. */
    static String peakMemory(LaunchedStack stack) {
        return stack.info().services().entrySet().stream()
                .map(service -> service.getKey() + " "
                        + peakMebibytes(service.getValue().pid()))
                .collect(Collectors.joining(", "));
    }

    /** CPU time so far, by part. */
    static Map<String, Duration> cpu(LaunchedStack stack) {
        Map<String, Duration> used = new LinkedHashMap<>();
        stack.info().services().forEach((name, service) -> used.put(name, cpu(process(service.pid()))));
        used.put("Postgres", postgresCpu(stack));
        used.put("proxy and Kafka", cpu(process(stack.launcherPid())));
        return used;
    }

    private static Duration postgresCpu(LaunchedStack stack) {
        try (Database database = stack.database()) {
            return Stream.of(database.value("select string_agg(pid::text, ' ') from pg_stat_activity")
                            .split(" ", -1))
                    .flatMap(pid -> ProcessHandle.of(Long.parseLong(pid)).stream())
                    .map(Usage::cpu)
                    .reduce(Duration.ZERO, Duration::plus);
        }
    }

    private static ProcessHandle process(long pid) {
        return ProcessHandle.of(pid).orElseThrow();
    }

    private static Duration cpu(ProcessHandle process) {
        return process.info().totalCpuDuration().orElse(Duration.ZERO);
    }

    private static String peakMebibytes(long pid) {
        try {
            return Files.readAllLines(Path.of("/proc/" + pid + "/status")).stream()
                    .filter(line -> line.startsWith("VmHWM"))
                    .map(line -> Long.parseLong(line.replaceAll("\\D", "")) / 1024 + " MiB")
                    .findFirst()
                    .orElseThrow();
        } catch (IOException notLinux) {
            return "unknown";
        }
    }
}
