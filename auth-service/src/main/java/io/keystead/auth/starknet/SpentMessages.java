package io.keystead.auth.starknet;

import io.keystead.platform.database.Sql;
import io.keystead.starknet.Felt;
import io.smallrye.mutiny.Uni;
import io.vertx.mutiny.sqlclient.Pool;
import jakarta.inject.Singleton;
import java.time.Instant;

/** Lets a signed message be used once, on whichever replica. */
@Singleton
public class SpentMessages {
    private final Pool database;

    SpentMessages(Pool database) {
        this.database = database;
    }

    /** Returns false if it was used before. It is remembered until well after it expires. */
    public Uni<Boolean> spend(String projectId, Felt hash, Instant expiresAt) {
        return Sql.update(
                        database,
                        "insert into spent_messages values ($1, $2, $3) on conflict do nothing",
                        projectId,
                        hash.toString(),
                        expiresAt)
                .map(rows -> rows == 1);
    }
}
