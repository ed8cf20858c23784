package io.keystead.signing.gate;

import io.keystead.platform.config.Settings;
import io.keystead.platform.database.GroupCommit;
import io.keystead.platform.database.Sql;
import io.keystead.platform.events.Event;
import io.keystead.platform.events.Outbox;
import io.keystead.signing.approvals.WalletGuard;
import io.keystead.signing.keys.SealedKey;
import io.smallrye.mutiny.Uni;
import io.vertx.core.Vertx;
import io.vertx.core.buffer.Buffer;
import io.vertx.mutiny.sqlclient.Pool;
import io.vertx.mutiny.sqlclient.Row;
import jakarta.inject.Singleton;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/**
 * Writes an audit record and reads the sealed key in one statement, so no key is read for signing unless its record commits.
 * Concurrent requests share that statement and its flush to disk.
 */
@Singleton
class AuditWriter {
    private static final String RECORD =
            "select * from record_key_uses($1, $2, $3, $4, $5, $6, $7, $8, $9, $10, $11, $12, $13, $14, $15)";

    private final Pool database;
    private final Outbox outbox;
    private final GroupCommit<Pending, Optional<Row>> commits;

    AuditWriter(Pool database, Outbox outbox, Vertx vertx, Settings settings) {
        this.database = database;
        this.outbox = outbox;
        this.commits = new GroupCommit<>(vertx, settings.outbound().timeout(), this::record);
    }

    private record Pending(AuditEntry entry, Event event, String payload, boolean checksLock) {}

    /** With {@code checksLock}, a locked wallet is refused and nothing is recorded. */
    Uni<SealedKey> recordUse(AuditEntry entry, Event event, boolean checksLock) {
        return commits.submit(new Pending(entry, event, outbox.payload(event), checksLock))
                .chain(row -> row.isPresent()
                        ? Uni.createFrom().item(SealedKey.from(row.get()))
                        : WalletGuard.of(database, entry.keyId())
                                .onItem()
                                .<SealedKey>transformToUni(
                                        guard -> Uni.createFrom().failure(guard.refusal())));
    }

    private Uni<List<Optional<Row>>> record(List<Pending> batch) {
        List<AuditEntry> entries = batch.stream().map(Pending::entry).toList();
        return Sql.list(
                        database,
                        RECORD,
                        row -> row,
                        batch.stream().map(each -> each.event().topic()).toArray(String[]::new),
                        batch.stream().map(each -> each.event().key()).toArray(String[]::new),
                        batch.stream().map(Pending::payload).toArray(String[]::new),
                        entries.stream().map(AuditEntry::keyId).toArray(UUID[]::new),
                        entries.stream().map(AuditEntry::projectId).toArray(String[]::new),
                        entries.stream().map(AuditEntry::userId).toArray(UUID[]::new),
                        entries.stream().map(AuditEntry::credentialId).toArray(String[]::new),
                        entries.stream().map(AuditEntry::kind).toArray(String[]::new),
                        entries.stream().map(AuditEntry::network).toArray(String[]::new),
                        entries.stream()
                                .map(entry -> Buffer.buffer(entry.digest().toArray()))
                                .toArray(Buffer[]::new),
                        entries.stream().map(AuditEntry::txnId).toArray(UUID[]::new),
                        entries.stream().map(AuditEntry::authorised).toArray(Boolean[]::new),
                        entries.stream().map(AuditWriter::storableExplanation).toArray(String[]::new),
                        entries.stream().map(AuditEntry::approvalId).toArray(UUID[]::new),
                        batch.stream().map(Pending::checksLock).toArray(Boolean[]::new))
                .map(rows -> {
                    List<Optional<Row>> byPlace = new ArrayList<>(Collections.nCopies(batch.size(), Optional.empty()));
                    rows.forEach(row -> byPlace.set(row.getInteger("place") - 1, Optional.of(row)));
                    return byPlace;
                });
    }

    /** It may quote a caller's text, and Postgres would refuse everyone's records for one NUL. */
    private static @Nullable String storableExplanation(AuditEntry entry) {
        return entry.explanation() == null ? null : entry.explanation().replace('\0', ' ');
    }
}
