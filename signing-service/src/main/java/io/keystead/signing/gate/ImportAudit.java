package io.keystead.signing.gate;

import io.keystead.platform.database.Sql;
import io.keystead.platform.events.Event;
import io.keystead.platform.events.Outbox;
import io.keystead.signing.keys.ImportedKey;
import io.keystead.signing.model.KeyIdentity;
import io.keystead.signing.model.Principal;
import io.smallrye.mutiny.Uni;
import io.vertx.core.buffer.Buffer;
import io.vertx.mutiny.sqlclient.SqlClient;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.UUID;

/** Puts each import in the audit record, in the transaction that stores its key. */
@Singleton
public class ImportAudit {

    private static final String KIND = "import";

    private final Outbox outbox;

    ImportAudit(Outbox outbox) {
        this.outbox = outbox;
    }

    public Uni<Void> record(SqlClient transaction, Principal serverKey, List<ImportedKey> keys) {
        return Sql.update(
                        transaction,
                        """
                        insert into audit_record (project_id, credential_id, kind, key_id, user_id, digest)
                        select $1, $2, $3, * from unnest($4::uuid[], $5::uuid[], $6::bytea[])""",
                        serverKey.projectId(),
                        serverKey.credentialId(),
                        KIND,
                        keys.stream().map(key -> key.identity().id()).toArray(UUID[]::new),
                        keys.stream().map(key -> key.identity().userId()).toArray(UUID[]::new),
                        keys.stream()
                                .map(key -> Buffer.buffer(key.digest().toArray()))
                                .toArray(Buffer[]::new))
                .chain(() -> outbox.append(
                        transaction,
                        keys.stream().map(key -> event(serverKey, key)).toList()));
    }

    private static Event event(Principal serverKey, ImportedKey imported) {
        KeyIdentity key = imported.identity();
        return new Event(
                AuditLog.TOPIC,
                "key.imported",
                key.id().toString(),
                new AuditLog.KeyUse(
                        key.projectId(),
                        key.userId(),
                        key.id(),
                        key.address(),
                        serverKey.credentialId(),
                        KIND,
                        null,
                        imported.digest(),
                        null,
                        null,
                        null,
                        null));
    }
}
