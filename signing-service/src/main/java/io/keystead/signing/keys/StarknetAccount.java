package io.keystead.signing.keys;

import io.keystead.platform.database.Sql;
import io.keystead.signing.model.KeyIdentity;
import io.keystead.starknet.Felt;
import io.keystead.starknet.account.ArgentAccount;
import io.quarkus.hibernate.reactive.panache.PanacheEntityBase;
import io.smallrye.mutiny.Uni;
import io.vertx.mutiny.sqlclient.SqlClient;
import jakarta.persistence.Entity;
import jakarta.persistence.Id;
import java.util.UUID;

/** The public side of a Starknet key: what its account is deployed with. Its id is its key's. */
@Entity
public class StarknetAccount extends PanacheEntityBase {
    @Id
    UUID id;

    String classHash;
    String ownerKey;
    String guardianKey;

    protected StarknetAccount() {}

    StarknetAccount(UUID id, ArgentAccount account) {
        this.id = id;
        this.classHash = account.classHash().toString();
        this.ownerKey = account.owner().toString();
        this.guardianKey = account.guardian().toString();
    }

    /** Fails if the row does not lead to the key's address, which is sealed with the key. */
    public static Uni<ArgentAccount> of(SqlClient client, KeyIdentity key) {
        return Sql.first(
                        client,
                        "select class_hash, owner_key, guardian_key from starknet_account where id = $1",
                        row -> new ArgentAccount(
                                Felt.parse(row.getString(0)),
                                Felt.parse(row.getString(1)),
                                Felt.parse(row.getString(2))),
                        key.id())
                .map(found -> found.filter(
                                account -> account.address().toString().equals(key.address()))
                        .orElseThrow(
                                () -> new IllegalStateException("The account of key " + key.id() + " is damaged")));
    }
}
