package io.keystead.signing.audit;

import io.keystead.platform.config.Settings;
import io.keystead.platform.database.GroupCommit;
import io.keystead.platform.database.Sql;
import io.keystead.platform.events.Event;
import io.keystead.platform.events.Outbox;
import io.smallrye.mutiny.Uni;
import io.vertx.core.Vertx;
import io.vertx.core.buffer.Buffer;
import io.vertx.mutiny.sqlclient.Pool;
import jakarta.inject.Singleton;
import java.util.Collections;
import java.util.List;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** Writes audit records with their events. Concurrent ones share a statement and a flush to disk. */
@Singleton
public class AuditRows {
    private static final String INSERT = """
            with event as (insert into outbox (topic, key, payload) select * from unnest($1::text[], $2::text[], $3::text[]))
            insert into audit_record
                (key_id, project_id, user_id, credential_id, kind, network, digest, txn_id, authorised, explanation, approval_id)
            select * from unnest(
                $4::uuid[], $5::text[], $6::uuid[], $7::text[], $8::text[], $9::text[], $10::bytea[], $11::uuid[],
                $12::boolean[], $13::text[], $14::uuid[])""";

    private final Pool database;
    private final Outbox outbox;
    private final GroupCommit<Pending, Boolean> commits;

    AuditRows(Pool database, Outbox outbox, Vertx vertx, Settings settings) {
        this.database = database;
        this.outbox = outbox;
        this.commits = new GroupCommit<>(vertx, settings.outbound().timeout(), this::insert);
    }

    private record Pending(AuditEntry entry, Event event, String payload) {}

    /** Succeeds only once the record is committed. */
    public Uni<Void> append(AuditEntry entry, Event event) {
        return commits.submit(new Pending(entry, event, outbox.payload(event))).replaceWithVoid();
    }

    private Uni<List<Boolean>> insert(List<Pending> batch) {
        List<AuditEntry> entries = batch.stream().map(Pending::entry).toList();
        return Sql.update(
                        database,
                        INSERT,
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
                        entries.stream().map(AuditRows::storableExplanation).toArray(String[]::new),
                        entries.stream().map(AuditEntry::approvalId).toArray(UUID[]::new))
                .replaceWith(Collections.nCopies(batch.size(), true));
    }

    /** It may quote a caller's text, and Postgres would refuse everyone's records for one NUL. */
    private static @Nullable String storableExplanation(AuditEntry entry) {
        return entry.explanation() == null ? null : entry.explanation().replace('\0', ' ');
    }
}
