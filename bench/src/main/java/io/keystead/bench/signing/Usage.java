package io.keystead.bench.signing;

import io.keystead.bench.measure.Database;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;

/**
 * What a stack has done and used so far.
 *
 * @param rowsRead of the tables that grow with the wallets, by requests and background jobs alike
 */
record Usage(long signatures, long rowsRead, Map<String, Duration> cpu) {
    private static final String ROWS_READ = """
            select sum(seq_tup_read + (select sum(idx_tup_read) from pg_stat_user_indexes where relid = tables.relid))
            from pg_stat_user_tables tables where relid = any ('{%s}'::regclass[])""".formatted(StoredWallets.TABLES);

    private static final Duration TICK = Duration.ofMillis(10);

    static Usage of(LaunchedStack stack) {
        Map<String, Duration> cpu = new LinkedHashMap<>();
        stack.info().services().forEach((name, service) -> cpu.put(name, cpuOfRunning(name, service.pid())));
        cpu.put("proxy and Kafka", cpuOfRunning("The stack", stack.launcherPid()));
        try (Database database = stack.database()) {
            cpu.put("Postgres", postgresCpu(database));
            return new Usage(
                    Long.parseLong(database.value("select count(*) from signing.audit_record")),
                    Long.parseLong(database.value(ROWS_READ)),
                    cpu);
        }
    }

    String forEachSignatureSince(Usage before) {
        long signed = signatures - before.signatures;
        var lines = new StringBuilder(
                "For each of %,d signatures, %.1f rows of users and wallets were read, and the CPU was:"
                        .formatted(signed, (double) (rowsRead - before.rowsRead) / signed));
        cpu.forEach((part, used) -> lines.append("%n  %s: %d us"
                .formatted(
                        part,
                        used.minus(before.cpu.getOrDefault(part, Duration.ZERO))
                                        .dividedBy(signed)
                                        .toNanos()
                                / 1000)));
        return lines.toString();
    }

    /** Backends and vacuum workers come and go, and the server's own process is credited with those that have ended. */
    private static Duration postgresCpu(Database database) {
        ProcessHandle server = ProcessHandle.of(Long.parseLong(database.value("select pg_backend_pid()")))
                .flatMap(ProcessHandle::parent)
                .orElseThrow();
        return server.children()
                .flatMap(backend -> cpu(backend.pid()).stream())
                .reduce(cpuOfRunning("Postgres", server.pid()).plus(cpuOfEndedChildren(server.pid())), Duration::plus);
    }

    static Duration cpuOfRunning(String name, long pid) {
        return cpu(pid).orElseThrow(() -> new IllegalStateException(name + " has ended, so the run is not valid"));
    }

    private static Optional<Duration> cpu(long pid) {
        return ProcessHandle.of(pid).flatMap(process -> process.info().totalCpuDuration());
    }

    /** The fields cutime and cstime of proc(5). Only Linux has them. */
    private static Duration cpuOfEndedChildren(long pid) {
        Path stat = Path.of("/proc/" + pid + "/stat");
        if (!Files.exists(stat)) {
            return Duration.ZERO;
        }
        try {
            String[] fields = Files.readString(stat).replaceFirst(".*\\) ", "").split(" ", -1);
            return TICK.multipliedBy(Long.parseLong(fields[13]) + Long.parseLong(fields[14]));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
