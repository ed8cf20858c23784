package io.keystead.starknet.crypto;

import io.keystead.evm.Words;
import io.keystead.starknet.Felt;
import java.math.BigInteger;
import java.security.SecureRandom;

/**
 * Key generation and signing. A private key is 32 big-endian bytes. Against timing attacks, no key or nonce decides a
 * branch or a table index or enters a BigInteger, except that a number out of range is refused.
 */
public final class StarkKeys {
    private static final FixedBase G = new FixedBase(StarkCurve.GENERATOR, 4, 63);

    private static final SecureRandom RANDOM = new SecureRandom();

    private StarkKeys() {}

    public static byte[] newPrivateKey() {
        byte[] key = new byte[Limbs.BYTES];
        do {
            RANDOM.nextBytes(key);
            key[0] &= 0x0f;
        } while (!Scalars.isValid(Limbs.of(key)));
        return key;
    }

    public static Felt publicKey(byte[] privateKey) {
        return G.timesSecret(scalar(privateKey)).affineX().toFelt();
    }

    /** The nonce is RFC 6979's, as starknet.js derives it, so one key and hash always give one signature. */
    public static StarkSignature sign(Felt hash, byte[] privateKey) {
        if (hash.value().bitLength() > StarkCurve.BITS) {
            throw new IllegalArgumentException("A hash of 2^251 or more cannot be signed");
        }
        long[] key = scalar(privateKey);
        var nonces = new Rfc6979(privateKey, Words.of(hash.value()));
        while (true) {
            long[] nonce = nonces.next();
            Felt r = G.timesSecret(nonce).affineX().toFelt();
            if (StarkCurve.fits(r.value())) {
                long[] sum = Scalars.plus(Limbs.of(hash.value()), Scalars.times(Limbs.of(r.value()), key));
                var s = new BigInteger(1, Limbs.bytes(Scalars.dividedBy(sum, nonce)));
                if (s.signum() != 0 && StarkCurve.fits(s.modInverse(Scalars.ORDER))) {
                    return new StarkSignature(r, Felt.of(s));
                }
            }
        }
    }

    private static long[] scalar(byte[] privateKey) {
        if (privateKey.length != Limbs.BYTES || !Scalars.isValid(Limbs.of(privateKey))) {
            throw new IllegalArgumentException("Not a private key of the Stark curve");
        }
        return Limbs.of(privateKey);
    }
}
