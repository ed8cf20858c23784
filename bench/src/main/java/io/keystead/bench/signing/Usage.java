package io.keystead.bench.signing;

import io.keystead.devstack.LocalStack;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.stream.Collectors;

/** What the stack's processes use, as Linux reports it. */
final class Usage {
    private Usage() {}

    /** The most that each service has had resident since it started. */
    static String peakMemory(LocalStack stack) {
        return stack.replicas().stream()
                .map(replica -> replica.name() + " " + peakMebibytes(replica.pid()))
                .collect(Collectors.joining(", "));
    }

    /** CPU time so far, by part. */
    static Map<String, Duration> cpu(LocalStack stack) {
        Map<String, Duration> used = new LinkedHashMap<>();
        stack.replicas()
                .forEach(replica -> used.put(
                        replica.name(),
                        ProcessHandle.of(replica.pid()).map(Usage::cpu).orElseThrow()));
        used.put(
                "Postgres",
                ProcessHandle.of(stack.postgres().pid())
                        .orElseThrow()
                        .descendants()
                        .map(Usage::cpu)
                        .reduce(Duration.ZERO, Duration::plus));
        used.put("proxy and Kafka", cpu(ProcessHandle.current()));
        return used;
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
