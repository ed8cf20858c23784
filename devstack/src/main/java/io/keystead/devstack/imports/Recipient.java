package io.keystead.devstack.imports;

import java.util.Base64;
import org.bouncycastle.crypto.InvalidCipherTextException;
import org.bouncycastle.crypto.hpke.HPKE;
import org.bouncycastle.crypto.params.AsymmetricKeyParameter;

/** signing-service's import key. Keys are encrypted to it by HPKE with P-256, HKDF-SHA256 and ChaCha20-Poly1305. */
final class Recipient {

    private static final byte[] NONE = new byte[0];

    private final HPKE suite =
            new HPKE(HPKE.mode_base, HPKE.kem_P256_SHA256, HPKE.kdf_HKDF_SHA256, HPKE.aead_CHACHA20_POLY1305);
    private final AsymmetricKeyParameter publicKey;

    Recipient(String base64) {
        publicKey = suite.deserializePublicKey(Base64.getDecoder().decode(base64));
    }

    /** Both are in base64. */
    record Envelope(String encapsulatedKey, String ciphertext) {}

    Envelope seal(byte[] privateKey) {
        try {
            byte[][] sealed = suite.seal(publicKey, NONE, NONE, privateKey, null, null, null);
            return new Envelope(
                    Base64.getEncoder().encodeToString(sealed[1]),
                    Base64.getEncoder().encodeToString(sealed[0]));
        } catch (InvalidCipherTextException e) {
            throw new IllegalStateException("A key could not be encrypted", e);
        }
    }
}
