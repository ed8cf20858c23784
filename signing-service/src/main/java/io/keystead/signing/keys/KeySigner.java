package io.keystead.signing.keys;

import io.keystead.evm.Address;
import io.keystead.evm.crypto.Secp256k1;
import io.keystead.evm.crypto.Signature;
import io.keystead.starknet.Felt;
import io.keystead.starknet.crypto.StarkSignature;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.security.GeneralSecurityException;
import java.util.Arrays;
import java.util.List;

/** Opens a key for one use. Only the signing gate may use it, which an architecture test enforces. */
@Singleton
public class KeySigner {
    private final MasterKeys masterKeys;

    KeySigner(MasterKeys masterKeys) {
        this.masterKeys = masterKeys;
    }

    private interface Use<T> {
        T apply(byte[] privateKey) throws GeneralSecurityException;
    }

    public Uni<Signature> sign(KeyIdentity identity, SealedKey sealed, byte[] digest) {
        return open(identity, sealed, key -> Secp256k1.signAs(Address.parseAnyCase(identity.address()), digest, key));
    }

    /** The owner's signature and the guardian's, as the account takes them. */
    public Uni<List<Felt>> sign(KeyIdentity identity, SealedKey sealed, Felt hash) {
        return open(identity, sealed, pair -> StarknetKeyPair.sign(hash, pair));
    }

    public Uni<StarkSignature> cosign(KeyIdentity identity, SealedKey sealed, Felt hash) {
        return open(identity, sealed, pair -> StarknetKeyPair.signAsGuardian(hash, pair));
    }

    public Uni<ExportRecipient.Envelope> export(KeyIdentity identity, SealedKey sealed, ExportRecipient recipient) {
        return open(identity, sealed, recipient::seal);
    }

    private <T> Uni<T> open(KeyIdentity identity, SealedKey sealed, Use<T> use) {
        return masterKeys.use(keyring -> {
            byte[] key = keyring.open(identity, sealed);
            try {
                return use.apply(key);
            } finally {
                Arrays.fill(key, (byte) 0);
            }
        });
    }
}
