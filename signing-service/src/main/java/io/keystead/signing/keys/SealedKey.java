package io.keystead.signing.keys;

import io.keystead.platform.database.Sql;
import io.quarkus.hibernate.reactive.panache.PanacheEntityBase;
import io.vertx.mutiny.sqlclient.Row;
import jakarta.persistence.Entity;
import jakarta.persistence.Id;
import java.util.UUID;

/** A private key encrypted by a data key of its own, which a master key wraps. */
@Entity
public class SealedKey extends PanacheEntityBase {
    @Id
    UUID id;

    int masterVersion;
    byte[] wrappedDataKey;
    byte[] ciphertext;

    protected SealedKey() {}

    SealedKey(UUID id, int masterVersion, byte[] wrappedDataKey, byte[] ciphertext) {
        this.id = id;
        this.masterVersion = masterVersion;
        this.wrappedDataKey = wrappedDataKey;
        this.ciphertext = ciphertext;
    }

    public static SealedKey from(Row row) {
        return new SealedKey(
                row.getUUID("id"),
                row.getInteger("master_version"),
                Sql.bytes(row, "wrapped_data_key"),
                Sql.bytes(row, "ciphertext"));
    }
}
