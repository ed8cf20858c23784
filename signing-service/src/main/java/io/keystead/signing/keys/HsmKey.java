package io.keystead.signing.keys;

import com.google.crypto.tink.Aead;
import io.keystead.evm.Bytes;
import io.keystead.platform.config.InvalidConfigException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.GeneralSecurityException;
import java.security.KeyStore;
import java.security.Provider;
import java.security.ProviderException;
import java.security.SecureRandom;
import java.security.Security;
import java.util.Arrays;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import javax.crypto.Cipher;
import javax.crypto.SecretKey;
import javax.crypto.spec.GCMParameterSpec;

/** An AES key that stays inside a PKCS#11 token. Every call blocks. Its ciphertexts have the form of {@link Aes}. */
final class HsmKey implements Aead {
    private static final int NONCE_BYTES = 12;
    private static final int TAG_BITS = 128;
    private static final SecureRandom RANDOM = new SecureRandom();

    /** A token has one login for the whole process, so its keys share a provider. */
    private static final Map<String, Provider> PROVIDERS = new ConcurrentHashMap<>();

    private final Provider provider;
    private final SecretKey key;

    private HsmKey(Provider provider, SecretKey key) {
        this.provider = provider;
        this.key = key;
    }

    static HsmKey open(KeyringFile.Pkcs11 token) {
        try {
            Provider provider = PROVIDERS.computeIfAbsent(
                    "--name=keystead\nlibrary=\"%s\"\nslot=%d".formatted(token.library(), token.slot()),
                    Security.getProvider("SunPKCS11")::configure);
            KeyStore store = KeyStore.getInstance("PKCS11", provider);
            store.load(null, Files.readString(Path.of(token.pinFile())).strip().toCharArray());
            if (store.getKey(token.label(), null) instanceof SecretKey key) {
                return new HsmKey(provider, key);
            }
            throw new InvalidConfigException("The HSM holds no AES key with the label " + token.label());
        } catch (GeneralSecurityException | IOException | ProviderException | IllegalArgumentException e) {
            Throwable root = e;
            while (root.getCause() != null) {
                root = root.getCause();
            }
            throw new InvalidConfigException("The HSM key %s cannot be opened. Check library, slot and pinFile: %s"
                    .formatted(token.label(), root));
        }
    }

    @Override
    public byte[] encrypt(byte[] plaintext, byte[] associatedData) throws GeneralSecurityException {
        byte[] nonce = new byte[NONCE_BYTES];
        RANDOM.nextBytes(nonce);
        return Bytes.concat(nonce, run(Cipher.ENCRYPT_MODE, nonce, plaintext, associatedData))
                .toArray();
    }

    @Override
    public byte[] decrypt(byte[] ciphertext, byte[] associatedData) throws GeneralSecurityException {
        if (ciphertext.length < NONCE_BYTES) {
            throw new GeneralSecurityException("The ciphertext is too short");
        }
        return run(
                Cipher.DECRYPT_MODE,
                Arrays.copyOf(ciphertext, NONCE_BYTES),
                Arrays.copyOfRange(ciphertext, NONCE_BYTES, ciphertext.length),
                associatedData);
    }

    private byte[] run(int mode, byte[] nonce, byte[] input, byte[] associatedData) throws GeneralSecurityException {
        try {
            Cipher cipher = Cipher.getInstance("AES/GCM/NoPadding", provider);
            cipher.init(mode, key, new GCMParameterSpec(TAG_BITS, nonce));
            cipher.updateAAD(associatedData);
            return cipher.doFinal(input);
        } catch (ProviderException e) {
            throw new GeneralSecurityException("The HSM refused", e);
        }
    }
}
