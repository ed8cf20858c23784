package io.keystead.signing.keys;

import io.keystead.platform.config.Family;
import io.keystead.signing.model.KeyIdentity;
import io.keystead.signing.model.Owner;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.security.GeneralSecurityException;
import java.util.Arrays;
import java.util.UUID;

/** Makes and seals keys. A private key exists in the clear only inside this package, and only for one operation. */
@Singleton
public class KeyMaker {
    private final MasterKeys masterKeys;
    private final KeySchemes schemes;

    KeyMaker(MasterKeys masterKeys, KeySchemes schemes) {
        this.masterKeys = masterKeys;
        this.schemes = schemes;
    }

    record Made(KeyIdentity identity, SealedKey sealed, KeyScheme.Account account) {}

    /** Stores a new key in the current Panache transaction. */
    public Uni<KeyIdentity> create(Owner owner, Family family) {
        return masterKeys
                .use(keyring -> seal(keyring, owner, schemes.of(family)))
                .call(made -> made.sealed().persistAndFlush())
                .call(made -> made.account().store().apply(made.identity().id()))
                .map(Made::identity);
    }

    private static Made seal(Keyring keyring, Owner owner, KeyScheme scheme) throws GeneralSecurityException {
        byte[] secret = scheme.generate();
        try {
            return seal(keyring, owner, scheme, secret);
        } finally {
            Arrays.fill(secret, (byte) 0);
        }
    }

    /** The caller wipes the secret. */
    static Made seal(Keyring keyring, Owner owner, KeyScheme scheme, byte[] secret) throws GeneralSecurityException {
        KeyScheme.Account account = scheme.account(secret);
        var identity = new KeyIdentity(
                UUID.randomUUID(), owner, scheme.family(), account.address().toString());
        SealedKey sealed = keyring.seal(identity, secret);
        // Funds sent to an address whose key does not open would be lost.
        Arrays.fill(keyring.open(identity, sealed), (byte) 0);
        return new Made(identity, sealed, account);
    }
}
