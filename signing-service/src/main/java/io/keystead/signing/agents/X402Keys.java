package io.keystead.signing.agents;

import io.keystead.evm.Bytes;
import io.keystead.platform.database.Sql;
import io.keystead.platform.errors.ApiException;
import io.smallrye.mutiny.Uni;
import io.vertx.mutiny.sqlclient.SqlClient;
import java.time.Instant;
import java.util.Optional;
import java.util.UUID;

/** Remembers what each of an agent's idempotency keys has paid: enough to make the same authorization again. */
final class X402Keys {
    private X402Keys() {}

    /** {@code offer} is its fingerprint. */
    record Paid(Bytes offer, Instant validBefore, boolean approvedByOwner) {}

    static Uni<Optional<Paid>> find(SqlClient client, UUID sessionId, String key) {
        return Sql.first(
                client,
                "select offer, valid_before, approved_by_owner from x402_payment where session_id = $1 and key = $2",
                row -> new Paid(
                        Bytes.of(Sql.bytes(row, "offer")),
                        Sql.instant(row, "valid_before"),
                        row.getBoolean("approved_by_owner")),
                sessionId,
                key);
    }

    /** Safe to repeat. It fails if the key has paid anything else, and waits for a request that is about to. */
    static Uni<Void> claim(SqlClient transaction, UUID sessionId, String key, Paid paid) {
        return Sql.update(
                        transaction,
                        "insert into x402_payment values ($1, $2, $3, $4, $5) on conflict do nothing",
                        sessionId,
                        key,
                        paid.offer().toArray(),
                        paid.validBefore(),
                        paid.approvedByOwner())
                .chain(() -> find(transaction, sessionId, key))
                .invoke(stored -> {
                    if (!stored.equals(Optional.of(paid))) {
                        throw usedForOtherTerms();
                    }
                })
                .replaceWithVoid();
    }

    static ApiException usedForOtherTerms() {
        return ApiException.invalid("idempotencyKey", "has paid for other terms. Use a new key for a new purchase")
                .withStatus(409);
    }
}
