package io.keystead.evm.crypto;

import io.keystead.evm.Address;
import io.keystead.evm.Words;
import java.math.BigInteger;
import java.security.SecureRandom;
import java.util.Arrays;
import java.util.Optional;

/** Ethereum's keys and signatures. Signatures are deterministic (RFC 6979) and have the lower s (EIP-2). */
public final class Secp256k1 {
    static final BigInteger ORDER =
            new BigInteger("fffffffffffffffffffffffffffffffebaaedce6af48a03bbfd25e8cd0364141", 16);

    private static final byte[] ORDER_BYTES = Words.of(ORDER);
    private static final SecureRandom RANDOM = new SecureRandom();
    private static final Curve CURVE = fastestCurve();

    private Secp256k1() {}

    /** Whether libsecp256k1 loaded on this platform. If not, Bouncy Castle gives the same results more slowly. */
    public static boolean isNative() {
        return CURVE instanceof NativeCurve;
    }

    public static byte[] newPrivateKey() {
        byte[] key = new byte[32];
        do {
            RANDOM.nextBytes(key);
        } while (!isPrivateKey(key));
        return key;
    }

    public static Address address(byte[] key) {
        return address(CURVE, key);
    }

    public static PublicPoint publicKey(byte[] key) {
        return publicKey(CURVE, key);
    }

    public static Signature sign(byte[] digest, byte[] key) {
        return sign(CURVE, digest, key);
    }

    /** Like {@link #sign}, without deriving the public key. It fails if the key is not the signer's. */
    public static Signature signAs(PublicPoint signer, byte[] digest, byte[] key) {
        return signAs(CURVE, signer, digest, key);
    }

    /** The signer, as the EVM's ecrecover finds it: either form of s is accepted. */
    public static Optional<Address> recover(byte[] digest, Signature signature) {
        return recover(CURVE, digest, signature);
    }

    static Address address(Curve curve, byte[] key) {
        return publicKey(curve, key).address();
    }

    static PublicPoint publicKey(Curve curve, byte[] key) {
        requireKey(key);
        return new PublicPoint(curve.publicKey(key));
    }

    static Signature sign(Curve curve, byte[] digest, byte[] key) {
        return signAs(curve, publicKey(curve, key), digest, key);
    }

    static Signature signAs(Curve curve, PublicPoint signer, byte[] digest, byte[] key) {
        requireDigest(digest);
        requireKey(key);
        byte[] rs = curve.sign(digest, key);
        // A miscalculated signature could reveal the private key, so each is verified before it is returned.
        return signer.verify(curve, digest, new BigInteger(1, rs, 0, 32), new BigInteger(1, rs, 32, 32))
                .orElseThrow(() -> new IllegalStateException("A new signature is not its signer's"));
    }

    static Optional<Address> recover(Curve curve, byte[] digest, Signature signature) {
        requireDigest(digest);
        if (!isScalar(signature.r()) || !isScalar(signature.s())) {
            return Optional.empty();
        }
        return curve.recover(digest, signature).map(PublicPoint::addressOf);
    }

    static boolean isScalar(BigInteger number) {
        return number.signum() > 0 && number.compareTo(ORDER) < 0;
    }

    /** Compares bytes, since a BigInteger would leave a copy of the key that the caller cannot wipe. */
    private static boolean isPrivateKey(byte[] key) {
        return key.length == 32 && !Arrays.equals(key, new byte[32]) && Arrays.compareUnsigned(key, ORDER_BYTES) < 0;
    }

    private static void requireKey(byte[] key) {
        if (!isPrivateKey(key)) {
            throw new IllegalArgumentException("Not a secp256k1 private key");
        }
    }

    private static void requireDigest(byte[] digest) {
        if (digest.length != 32) {
            throw new IllegalArgumentException("A digest has 32 bytes, not " + digest.length);
        }
    }

    private static Curve fastestCurve() {
        try {
            return new NativeCurve();
        } catch (LinkageError | RuntimeException e) {
            System.getLogger(Secp256k1.class.getName())
                    .log(System.Logger.Level.WARNING, "libsecp256k1 did not load, so Bouncy Castle signs: " + e);
            return new PortableCurve();
        }
    }
}
