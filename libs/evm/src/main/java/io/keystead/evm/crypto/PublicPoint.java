package io.keystead.evm.crypto;

import io.keystead.evm.Address;
import io.keystead.evm.Keccak;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.Optional;
import org.bouncycastle.util.BigIntegers;

/** A secp256k1 public key. It holds no secret, so it may be remembered between signatures. */
public final class PublicPoint {
    private final byte[] point;
    private final Address address;

    /** @param uncompressed 0x04, x, y */
    PublicPoint(byte[] uncompressed) {
        this.point = uncompressed.clone();
        this.address = addressOf(uncompressed);
    }

    public Address address() {
        return address;
    }

    /**
     * Verifies a signature, and answers it with its parity if it is this key's. Both come from the nonce point of SEC 1,
     * section 4.1.4: R = (zG + rQ) / s, where Q is this key.
     */
    Optional<Signature> verify(Curve curve, byte[] digest, BigInteger r, BigInteger s, byte[] privateKey) {
        if (!Secp256k1.isScalar(r) || !Secp256k1.isScalar(s)) {
            return Optional.empty();
        }
        BigInteger order = Secp256k1.ORDER;
        BigInteger inverse = BigIntegers.modOddInverseVar(order, s);
        BigInteger z = new BigInteger(1, digest);
        return curve.sum(z.multiply(inverse).mod(order), r.multiply(inverse).mod(order), point, privateKey)
                .filter(noncePoint -> xOf(noncePoint).equals(r) && isOnTheCurve(noncePoint))
                .map(noncePoint -> new Signature(r, s, yParityOf(noncePoint)));
    }

    static Address addressOf(byte[] uncompressed) {
        byte[] hash = Keccak.hash(Arrays.copyOfRange(uncompressed, 1, uncompressed.length));
        return Address.of(Arrays.copyOfRange(hash, hash.length - Address.LENGTH, hash.length));
    }

    /** The parity is one bit of y, which nothing else would check. */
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
