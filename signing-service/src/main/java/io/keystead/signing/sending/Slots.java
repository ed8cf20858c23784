package io.keystead.signing.sending;

import io.keystead.platform.database.Sql;
import io.keystead.platform.json.Json;
import io.keystead.signing.queue.Attempt;
import io.keystead.signing.queue.QueuedNonce;
import io.smallrye.mutiny.Uni;
import io.vertx.mutiny.sqlclient.SqlClient;
import java.util.List;
import java.util.UUID;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Writes the rows that hold a queue's entries. The caller holds the queue's lock. */
final class Slots {
    private Slots() {}

    static Uni<?> save(SqlClient transaction, String networkId, String sender, List<QueuedNonce> entries) {
        if (entries.isEmpty()) {
            return Uni.createFrom().voidItem();
        }
        return Sql.update(
                transaction,
                """
                insert into slot (network, sender, nonce, txn_id, body, block, hashes)
                select $1, $2, nonce, txn_id, body, block, string_to_array(hashes, ' ')
                from unnest($3::bigint[], $4::uuid[], $5::text[], $6::bigint[], $7::text[])
                    as saved (nonce, txn_id, body, block, hashes)
                on conflict (network, sender, nonce) do update
                set txn_id = excluded.txn_id, body = excluded.body, block = excluded.block, hashes = excluded.hashes""",
                networkId,
                sender,
                entries.stream().map(QueuedNonce::nonce).toArray(Long[]::new),
                entries.stream().map(QueuedNonce::txnId).toArray(UUID[]::new),
                entries.stream().map(Json::text).toArray(String[]::new),
                entries.stream().map(Slots::blockOf).toArray(Long[]::new),
                entries.stream()
                        .map(entry ->
                                entry.attempts().stream().map(Attempt::hash).collect(Collectors.joining(" ")))
                        .toArray(String[]::new));
    }

    static Uni<?> delete(SqlClient transaction, String networkId, String sender, List<Long> nonces) {
        return nonces.isEmpty()
                ? Uni.createFrom().voidItem()
                : Sql.update(
                        transaction,
                        "delete from slot where network = $1 and sender = $2 and nonce = any((select $3::bigint[])::bigint[])",
                        networkId,
                        sender,
                        nonces.toArray(Long[]::new));
    }

    static @Nullable Long blockOf(QueuedNonce entry) {
        return entry.inclusion() == null ? null : entry.inclusion().block();
    }
}
