package io.keystead.bench.measure;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The CPU time of this process, its descendants and Postgres so far, by thread. It is empty except on Linux. */
public record CpuUse(Map<Path, Used> threads) {
    private static final Pattern PROGRAM = Pattern.compile("(\\w+-service)/target|(anvil)");
    private static final double NANOS_PER_MILLI = 1e6;

    public record Used(String part, long nanos) {}

    public static CpuUse now(long postgresPid) {
        Map<Path, Used> threads = new HashMap<>();
        read(ProcessHandle.current(), "load, proxies and Kafka", threads);
        ProcessHandle.current().descendants().forEach(process -> {
            Matcher name = PROGRAM.matcher(process.info().commandLine().orElse(""));
            if (name.find()) {
                read(process, name.group(1) == null ? name.group(2) : name.group(1), threads);
            }
        });
        ProcessHandle.of(postgresPid).stream()
                .flatMap(ProcessHandle::children)
                .forEach(backend -> read(backend, "Postgres", threads));
        return new CpuUse(threads);
    }

    /** Threads that have ended meanwhile are not counted. */
    public String millisForEach(int operations, CpuUse before) {
        Map<String, Double> parts = new TreeMap<>();
        threads.forEach((id, thread) -> {
            long used = thread.nanos()
                    - before.threads.getOrDefault(id, new Used("", 0)).nanos();
            parts.merge(thread.part(), used / NANOS_PER_MILLI / operations, Double::sum);
        });
        return parts.entrySet().stream()
                .map(part -> "%s %.1f".formatted(part.getKey(), part.getValue()))
                .collect(Collectors.joining(", "));
    }

    private static void read(ProcessHandle process, String part, Map<Path, Used> into) {
        for (Path thread : threadsOf(process)) {
            try {
                boolean compiles = Files.readString(thread.resolve("comm")).contains("Compiler");
                long nanos = Long.parseLong(
                        Files.readString(thread.resolve("schedstat")).split(" ", -1)[0]);
                into.put(thread, new Used(compiles ? "JIT compilers" : part, nanos));
            } catch (IOException ended) {
                into.remove(thread);
            }
        }
    }

    private static List<Path> threadsOf(ProcessHandle process) {
        try (Stream<Path> threads = Files.list(Path.of("/proc/" + process.pid() + "/task"))) {
            return threads.toList();
        } catch (IOException ended) {
            return List.of();
        }
    }
}
