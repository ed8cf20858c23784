package io.keystead.signing.sending;

import io.keystead.platform.database.Sql;
import io.keystead.platform.json.Json;
import io.keystead.signing.queue.QueuedNonce;
import io.smallrye.mutiny.Uni;
import io.vertx.mutiny.sqlclient.Row;
import io.vertx.mutiny.sqlclient.SqlClient;
import java.util.List;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/**
 * A transaction that has ended, and the block on which that rests until the chain calls it final.
 *
 * @param entry what is put back in the queue of {@code sender} if a reorg undoes the block; null for an order that ended in
 *     its wallet's queue
 */
public record Unfinalized(
        UUID txnId,
        long block,
        String blockHash,
        String sender,
        @Nullable QueuedNonce entry) {

    static Uni<?> insert(SqlClient transaction, String networkId, List<Unfinalized> ended) {
        if (ended.isEmpty()) {
            return Uni.createFrom().voidItem();
        }
        return Sql.update(
                transaction,
                """
                insert into unfinalized (network, txn_id, block, block_hash, sender, nonce, body)
                select $1, * from unnest($2::uuid[], $3::bigint[], $4::text[], $5::text[], $6::bigint[], $7::text[])""",
                networkId,
                ended.stream().map(Unfinalized::txnId).toArray(UUID[]::new),
                ended.stream().map(Unfinalized::block).toArray(Long[]::new),
                ended.stream().map(Unfinalized::blockHash).toArray(String[]::new),
                ended.stream().map(Unfinalized::sender).toArray(String[]::new),
                ended.stream()
                        .map(each -> each.entry == null ? null : each.entry.nonce())
                        .toArray(Long[]::new),
                ended.stream()
                        .map(each -> each.entry == null ? null : Json.text(each.entry))
                        .toArray(String[]::new));
    }

    static Unfinalized read(Row row) {
        String body = row.getString("body");
        return new Unfinalized(
                row.getUUID("txn_id"),
                row.getLong("block"),
                row.getString("block_hash"),
                row.getString("sender"),
                body == null ? null : Json.readTrusted(body, QueuedNonce.class));
    }
}
