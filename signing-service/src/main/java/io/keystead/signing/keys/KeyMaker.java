package io.keystead.signing.keys;

import io.keystead.evm.AccountAddress;
import io.keystead.evm.crypto.Secp256k1;
import io.keystead.platform.config.Family;
import io.keystead.platform.config.Settings;
import io.keystead.starknet.Felt;
import io.keystead.starknet.account.ArgentAccount;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.util.Arrays;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** Makes keys. A private key exists in the clear only inside this package, and only for one operation. */
@Singleton
public class KeyMaker {
    private final MasterKeys masterKeys;
    private final Felt accountClass;

    KeyMaker(MasterKeys masterKeys, Settings settings) {
        this.masterKeys = masterKeys;
        this.accountClass = settings.starknetAccountClass();
    }

    private record Made(
            KeyIdentity identity,
            SealedKey sealed,
            @Nullable ArgentAccount account) {}

    /** Stores a new key in the current Panache transaction. A relayer's key has no project or user. */
    public Uni<KeyIdentity> create(Family family, @Nullable String projectId, @Nullable UUID userId) {
        return masterKeys
                .use(keyring -> {
                    byte[] key = family == Family.STARKNET ? StarknetKeyPair.create() : Secp256k1.newPrivateKey();
                    try {
                        ArgentAccount account =
                                family == Family.STARKNET ? StarknetKeyPair.account(accountClass, key) : null;
                        AccountAddress address = account == null ? Secp256k1.address(key) : account.address();
                        KeyIdentity identity = KeyIdentity.of(UUID.randomUUID(), projectId, userId, address.toString());
                        SealedKey sealed = keyring.seal(identity, key);
                        // Funds sent to an address whose key does not open would be lost.
                        Arrays.fill(keyring.open(identity, sealed), (byte) 0);
                        return new Made(identity, sealed, account);
                    } finally {
                        Arrays.fill(key, (byte) 0);
                    }
                })
                .call(made -> made.sealed().persistAndFlush())
                .call(made -> made.account() == null
                        ? Uni.createFrom().voidItem()
                        : new StarknetAccount(made.identity().id(), made.account()).persistAndFlush())
                .map(Made::identity);
    }
}
