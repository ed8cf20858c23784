package io.keystead.signing.keys;

import io.keystead.evm.crypto.Secp256k1;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.util.Arrays;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** Makes keys. A private key exists in the clear only inside this package, and only for one operation. */
@Singleton
public class KeyMaker {
    private final MasterKeys masterKeys;

    KeyMaker(MasterKeys masterKeys) {
        this.masterKeys = masterKeys;
    }

    /** Stores a new key in the current Panache transaction. A relayer's key has no project or user. */
    public Uni<KeyIdentity> createEthereumKey(@Nullable String projectId, @Nullable UUID userId) {
        return masterKeys
                .use(keyring -> {
                    byte[] key = Secp256k1.newPrivateKey();
                    try {
                        var identity = new KeyIdentity(
                                UUID.randomUUID(),
                                projectId,
                                userId,
                                KeyIdentity.ETHEREUM,
                                Secp256k1.address(key).toString());
                        SealedKey sealed = keyring.seal(identity, key);
                        // Funds sent to an address whose key does not open would be lost.
                        Arrays.fill(keyring.open(identity, sealed), (byte) 0);
                        return new Made(identity, sealed);
                    } finally {
                        Arrays.fill(key, (byte) 0);
                    }
                })
                .call(made -> made.sealed().persistAndFlush())
                .map(Made::identity);
    }

    private record Made(KeyIdentity identity, SealedKey sealed) {}
}
