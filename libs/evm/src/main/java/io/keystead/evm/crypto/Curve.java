package io.keystead.evm.crypto;

import java.math.BigInteger;
import java.util.Optional;

/** The curve's operations, on inputs whose lengths and ranges {@link Secp256k1} has checked. */
interface Curve {
    /** The uncompressed point: 0x04, x, y. */
    byte[] publicKey(byte[] privateKey);

    /** r and s, 32 bytes each, with the nonce of RFC 6979 and the lower s. */
    byte[] sign(byte[] digest, byte[] privateKey);

    /**
     * The point aG + bQ, uncompressed, or empty at infinity. Q's private key may serve as a shortcut, but a wrong one must
     * give a wrong point, and never the sum for its own public key.
     */
    Optional<byte[]> sum(BigInteger a, BigInteger b, byte[] q, byte[] privateKey);

    Optional<byte[]> recover(byte[] digest, Signature signature);
}
