package io.keystead.bench.outages;

import io.keystead.bench.measure.Database;
import io.keystead.testbed.LocalPostgres;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.Set;
import java.util.stream.Stream;

/** A base backup of a running Postgres, by the steps that pg_basebackup takes. The embedded server comes without that program. */
final class HotBackup {
    private static final Set<String> LEFT_OUT =
            Set.of("postmaster.pid", "postmaster.opts", "pg_wal", "keystead_backup");

    private HotBackup() {}

    static void take(LocalPostgres postgres, Path target) {
        try (Database session = new Database(postgres)) {
            // The slot keeps the log that is written while the files are copied.
            session.value("select pg_create_physical_replication_slot('keystead_backup', true, true)");
            session.value("select pg_backup_start('keystead', true)");
            copy(postgres.folder(), target);
            String label = session.value("select labelfile from pg_backup_stop(false)");
            copy(postgres.folder().resolve("pg_wal"), target.resolve("pg_wal"));
            Files.writeString(target.resolve("backup_label"), label);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static void copy(Path from, Path to) throws IOException {
        try {
            Files.copy(from, to, StandardCopyOption.COPY_ATTRIBUTES);
            if (Files.isDirectory(from)) {
                try (Stream<Path> children = Files.list(from)) {
                    for (Path child : children.toList()) {
                        if (!LEFT_OUT.contains(child.getFileName().toString())) {
                            copy(child, to.resolve(child.getFileName()));
                        }
                    }
                }
            }
        } catch (NoSuchFileException droppedMeanwhile) {
            // Recovery replays the drop from the log.
        }
    }
}
