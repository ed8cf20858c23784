package io.keystead.evm.crypto;

import java.util.Optional;

/** The curve's operations, on inputs whose lengths and ranges {@link Secp256k1} has checked. */
interface Curve {
    /** The uncompressed point: 0x04, x, y. */
    byte[] publicKey(byte[] privateKey);

    /** r and s, 32 bytes each, with the nonce of RFC 6979 and the lower s. */
    byte[] sign(byte[] digest, byte[] privateKey);

    Optional<byte[]> recover(byte[] digest, Signature signature);
}
