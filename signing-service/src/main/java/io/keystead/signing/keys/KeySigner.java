package io.keystead.signing.keys;

import io.keystead.evm.Address;
import io.keystead.evm.crypto.Secp256k1;
import io.keystead.evm.crypto.Signature;
import io.keystead.platform.config.Settings;
import io.keystead.platform.database.SharedLookup;
import io.keystead.starknet.Felt;
import io.keystead.starknet.crypto.StarkSignature;
import io.smallrye.mutiny.Uni;
import io.vertx.core.Vertx;
import io.vertx.mutiny.sqlclient.Pool;
import jakarta.inject.Singleton;
import java.security.GeneralSecurityException;
import java.util.Arrays;
import java.util.List;

/** Opens a key for one use. Only the signing gate may use it, which an architecture test enforces. */
@Singleton
public class KeySigner {
    private final SharedLookup<SealedKey> sealedKeys;
    private final MasterKeys masterKeys;

    KeySigner(Pool database, MasterKeys masterKeys, Vertx vertx, Settings settings) {
        this.sealedKeys = new SharedLookup<>(
                vertx,
                database,
                settings.outbound().timeout(),
                "select id, master_version, wrapped_data_key, ciphertext from sealed_key where id = any($1)",
                SealedKey::from);
        this.masterKeys = masterKeys;
    }

    private interface Use<T> {
        T apply(byte[] privateKey) throws GeneralSecurityException;
    }

    public Uni<Signature> sign(KeyIdentity identity, byte[] digest) {
        return open(identity, key -> Secp256k1.signAs(Address.parseAnyCase(identity.address()), digest, key));
    }

    /** The owner's signature and the guardian's, as the account takes them. */
    public Uni<List<Felt>> sign(KeyIdentity identity, Felt hash) {
        return open(identity, pair -> StarknetKeyPair.sign(hash, pair));
    }

    public Uni<StarkSignature> cosign(KeyIdentity identity, Felt hash) {
        return open(identity, pair -> StarknetKeyPair.signAsGuardian(hash, pair));
    }

    public Uni<ExportRecipient.Envelope> export(KeyIdentity identity, ExportRecipient recipient) {
        return open(identity, recipient::seal);
    }

    private <T> Uni<T> open(KeyIdentity identity, Use<T> use) {
        return sealedKeys
                .find(identity.id())
                .chain(stored -> masterKeys.use(keyring -> {
                    byte[] key = keyring.open(identity, stored.orElseThrow());
                    try {
                        return use.apply(key);
                    } finally {
                        Arrays.fill(key, (byte) 0);
                    }
                }));
    }
}
