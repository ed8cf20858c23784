package io.keystead.signing.keys;

import io.keystead.evm.crypto.Secp256k1;
import io.keystead.evm.crypto.Signature;
import io.keystead.platform.database.Sql;
import io.smallrye.mutiny.Uni;
import io.vertx.mutiny.sqlclient.Pool;
import jakarta.inject.Singleton;
import java.util.Arrays;

/** Signs a digest. Only the signing gate may use it, which an architecture test enforces. */
@Singleton
public class KeySigner {
    private final Pool database;
    private final MasterKeys masterKeys;

    KeySigner(Pool database, MasterKeys masterKeys) {
        this.database = database;
        this.masterKeys = masterKeys;
    }

    public Uni<Signature> sign(KeyIdentity identity, byte[] digest) {
        return Sql.first(database, "select * from sealed_key where id = $1", SealedKey::from, identity.id())
                .chain(stored -> masterKeys.use(keyring -> {
                    byte[] key = keyring.open(identity, stored.orElseThrow());
                    try {
                        return Secp256k1.sign(digest, key);
                    } finally {
                        Arrays.fill(key, (byte) 0);
                    }
                }));
    }
}
