package io.keystead.signing.keys;

import com.google.crypto.tink.Aead;
import com.google.crypto.tink.subtle.AesGcmJce;
import java.security.GeneralSecurityException;

/** AES-256-GCM. A ciphertext is a 12-byte nonce, the encrypted bytes and a 16-byte tag. */
final class Aes {
    static final int KEY_BYTES = 32;

    private Aes() {}

    static Aead withKey(byte[] key) {
        try {
            return new AesGcmJce(key);
        } catch (GeneralSecurityException e) {
            throw new IllegalStateException("AES-GCM is not available", e);
        }
    }
}
