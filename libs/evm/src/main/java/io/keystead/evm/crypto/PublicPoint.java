package io.keystead.evm.crypto;

import io.keystead.evm.Address;
import io.keystead.evm.Keccak;
import io.keystead.evm.Words;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.Optional;
import org.bouncycastle.util.BigIntegers;

/** A secp256k1 public key. It holds no secret, so it may be remembered between signatures. */
public final class PublicPoint {
    private final BigInteger x;
    private final int yParity;
    private final Address address;

    /** @param uncompressed 0x04, x, y */
    PublicPoint(byte[] uncompressed) {
        this.x = xOf(uncompressed);
        this.yParity = yParityOf(uncompressed);
        this.address = addressOf(uncompressed);
    }

    public Address address() {
        return address;
    }

    /**
     * Verifies a signature, and returns it with its y parity if this key made it. Both follow from the nonce point of
     * SEC 1, section 4.1.4: R = (zG + rQ) / s, where Q is this key.
     *
     * <p>Recovery computes (s'P - z'G) / r', where P is the point whose x is r'. So with P = Q, s' = rx / s and z' =
     * -zx / s, one recovery yields R. Trying each parity in turn would take one and a half on average.
     *
     * <p>The private key would give R faster, as a multiple of G. But signing uses that same multiplier, so one flipped
     * bit in its state would corrupt the signature and still pass the check.
     */
    Optional<Signature> verify(Curve curve, byte[] digest, BigInteger r, BigInteger s) {
        if (!Secp256k1.isScalar(r) || !Secp256k1.isScalar(s) || !Secp256k1.isScalar(x)) {
            return Optional.empty();
        }
        BigInteger order = Secp256k1.ORDER;
        BigInteger xOverS = x.multiply(BigIntegers.modOddInverseVar(order, s)).mod(order);
        BigInteger scaledDigest =
                new BigInteger(1, digest).negate().multiply(xOverS).mod(order);
        return curve.recover(
                        Words.of(scaledDigest),
                        new Signature(x, r.multiply(xOverS).mod(order), yParity))
                .filter(noncePoint -> xOf(noncePoint).equals(r) && isOnTheCurve(noncePoint))
                .map(noncePoint -> new Signature(r, s, yParityOf(noncePoint)));
    }

    static Address addressOf(byte[] uncompressed) {
        byte[] hash = Keccak.hash(Arrays.copyOfRange(uncompressed, 1, uncompressed.length));
        return Address.of(Arrays.copyOfRange(hash, hash.length - Address.LENGTH, hash.length));
    }

    /** Detects a miscalculated y. The parity is taken from y, and comparing x with r does not cover it. */
    private static boolean isOnTheCurve(byte[] uncompressed) {
        return PortableCurve.contains(xOf(uncompressed), new BigInteger(1, uncompressed, 33, 32));
    }

    private static BigInteger xOf(byte[] uncompressed) {
        return new BigInteger(1, uncompressed, 1, 32);
    }

    private static int yParityOf(byte[] uncompressed) {
        return uncompressed[64] & 1;
    }
}
