package io.keystead.signing.keys;

import io.keystead.evm.Bytes;
import io.keystead.platform.database.Sql;
import io.keystead.signing.model.KeyIdentity;
import io.smallrye.mutiny.Uni;
import io.vertx.core.buffer.Buffer;
import io.vertx.mutiny.sqlclient.SqlClient;
import java.util.List;
import java.util.UUID;

/** A key from elsewhere that is sealed, and not yet stored. */
public final class ImportedKey {

    private final KeyIdentity identity;
    private final SealedKey sealed;
    private final Bytes digest;

    ImportedKey(KeyIdentity identity, SealedKey sealed, Bytes digest) {
        this.identity = identity;
        this.sealed = sealed;
        this.digest = digest;
    }

    public KeyIdentity identity() {
        return identity;
    }

    /** The Keccak-256 hash of the request's encapsulated key, which ties an audit record to its request. */
    public Bytes digest() {
        return digest;
    }

    public static Uni<Integer> store(SqlClient transaction, List<ImportedKey> keys) {
        List<SealedKey> sealed = keys.stream().map(key -> key.sealed).toList();
        return Sql.update(
                transaction,
                """
                insert into sealed_key (id, master_version, wrapped_data_key, ciphertext)
                select * from unnest($1::uuid[], $2::integer[], $3::bytea[], $4::bytea[])""",
                sealed.stream().map(key -> key.id).toArray(UUID[]::new),
                sealed.stream().map(key -> key.masterVersion).toArray(Integer[]::new),
                sealed.stream().map(key -> Buffer.buffer(key.wrappedDataKey)).toArray(Buffer[]::new),
                sealed.stream().map(key -> Buffer.buffer(key.ciphertext)).toArray(Buffer[]::new));
    }
}
