package io.keystead.signing.keys;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import io.keystead.evm.Address;
import io.keystead.evm.crypto.PublicPoint;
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
    private static final int MAX_PUBLIC_KEYS = 10_000;

    private final MasterKeys masterKeys;

    /** By address. Each new signature is verified against one, and deriving it costs as much as signing. */
    private final Cache<String, PublicPoint> publicKeys =
            Caffeine.newBuilder().maximumSize(MAX_PUBLIC_KEYS).build();

    KeySigner(MasterKeys masterKeys) {
        this.masterKeys = masterKeys;
    }

    private interface Use<T> {
        T apply(byte[] privateKey) throws GeneralSecurityException;
    }

    public Uni<Signature> sign(KeyIdentity identity, SealedKey sealed, byte[] digest) {
        return open(identity, sealed, key -> Secp256k1.signAs(publicKey(identity, key), digest, key));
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

    private PublicPoint publicKey(KeyIdentity identity, byte[] key) {
        return publicKeys.get(identity.address(), address -> {
            PublicPoint derived = Secp256k1.publicKey(key);
            if (!derived.address().equals(Address.parseAnyCase(address))) {
                throw new IllegalStateException("Key " + identity.id() + " is not that of its address");
            }
            return derived;
        });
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
