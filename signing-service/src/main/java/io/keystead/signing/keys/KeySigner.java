package io.keystead.signing.keys;

import io.keystead.evm.Bytes;
import io.keystead.signing.model.KeyIdentity;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.security.GeneralSecurityException;
import java.util.Arrays;

/** Opens a key for one use. Only the signing gate may use it, which an architecture test enforces. */
@Singleton
public class KeySigner {
    private final MasterKeys masterKeys;
    private final KeySchemes schemes;

    KeySigner(MasterKeys masterKeys, KeySchemes schemes) {
        this.masterKeys = masterKeys;
        this.schemes = schemes;
    }

    private interface Use<T> {
        T apply(byte[] secret) throws GeneralSecurityException;
    }

    /** Asked before an approval or a limit is spent on a request that could not be signed. */
    public Uni<?> requireMasterKey(KeyIdentity identity) {
        return masterKeys.requireHeldFor(identity.id());
    }

    public Uni<Bytes> sign(KeyIdentity identity, SealedKey sealed, KeyRole role, byte[] digest) {
        return open(identity, sealed, secret -> schemes.of(identity.family()).sign(identity, secret, role, digest));
    }

    public Uni<ExportRecipient.Envelope> export(KeyIdentity identity, SealedKey sealed, ExportRecipient recipient) {
        return open(identity, sealed, recipient::seal);
    }

    private <T> Uni<T> open(KeyIdentity identity, SealedKey sealed, Use<T> use) {
        return masterKeys.use(keyring -> {
            byte[] secret = keyring.open(identity, sealed);
            try {
                return use.apply(secret);
            } finally {
                Arrays.fill(secret, (byte) 0);
            }
        });
    }
}
