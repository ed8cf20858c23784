package io.keystead.signing.keys;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import io.keystead.evm.Bytes;
import io.keystead.evm.InvalidValueException;
import io.keystead.evm.crypto.PublicPoint;
import io.keystead.evm.crypto.Secp256k1;
import io.keystead.platform.config.Family;
import io.keystead.signing.model.KeyIdentity;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;

/** An Ethereum account's key: 32 bytes. A signature is r, s and v. */
@Singleton
class Secp256k1KeyScheme implements KeyScheme {
    private static final int MAX_PUBLIC_KEYS = 10_000;

    /** By address. Each new signature is verified against one, and deriving it costs as much as signing. */
    private final Cache<String, PublicPoint> publicKeys =
            Caffeine.newBuilder().maximumSize(MAX_PUBLIC_KEYS).build();

    @Override
    public Family family() {
        return Family.ETHEREUM;
    }

    @Override
    public byte[] generate() {
        return Secp256k1.newPrivateKey();
    }

    @Override
    public byte[] importSecret(byte[] secret) {
        try {
            Secp256k1.publicKey(secret);
        } catch (IllegalArgumentException invalid) {
            throw new InvalidValueException("is not a secp256k1 private key");
        }
        return secret.clone();
    }

    @Override
    public Account account(byte[] secret) {
        return new Account(Secp256k1.address(secret), id -> Uni.createFrom().voidItem());
    }

    @Override
    public Bytes sign(KeyIdentity identity, byte[] secret, KeyRole role, byte[] digest) {
        if (role != KeyRole.ACCOUNT) {
            throw new IllegalArgumentException("An Ethereum account has only one key");
        }
        return Secp256k1.signAs(publicKey(identity, secret), digest, secret).toBytes();
    }

    private PublicPoint publicKey(KeyIdentity identity, byte[] secret) {
        return publicKeys.get(identity.address(), address -> {
            PublicPoint derived = Secp256k1.publicKey(secret);
            if (!identity.hasAddress(derived.address())) {
                throw new IllegalStateException("Key " + identity.id() + " is not that of its address");
            }
            return derived;
        });
    }
}
