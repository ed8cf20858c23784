package io.keystead.signing.keys;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.crypto.tink.Aead;
import io.keystead.platform.config.InvalidConfigException;
import io.keystead.platform.config.Secret;
import io.keystead.signing.kms.KmsEntry;
import io.keystead.signing.model.KeyIdentity;
import java.security.GeneralSecurityException;
import java.security.MessageDigest;
import java.security.SecureRandom;
import java.util.Arrays;
import java.util.Base64;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.UUID;
import java.util.stream.IntStream;

/** The master keys, by version. Each private key is encrypted by a data key of its own, which a master key wraps. */
final class Keyring {
    private static final SecureRandom RANDOM = new SecureRandom();
    private static final byte[] CHECK_TEXT = "keystead-master-key-check".getBytes(UTF_8);

    private final int current;
    private final boolean blocks;
    private final List<KmsKey> kmsKeys;
    private final Map<Integer, Aead> masters = new TreeMap<>();

    interface KmsKeys {
        KmsKey open(int version, KmsEntry entry);
    }

    /** Blocks when a key is in an HSM or a KMS. */
    Keyring(KeyringFile file, boolean production, KmsKeys fromKms) {
        current = file.current();
        for (KeyringFile.Entry entry : file.keys()) {
            Aead master;
            if (entry.key() != null) {
                master = fileKey(entry.version(), entry.key(), production);
            } else if (entry.pkcs11() != null) {
                master = HsmKey.open(entry.pkcs11());
            } else {
                master = fromKms.open(entry.version(), Objects.requireNonNull(entry.kms()));
            }
            masters.put(entry.version(), master);
        }
        blocks = masters.values().stream().anyMatch(HsmKey.class::isInstance);
        kmsKeys = masters.values().stream()
                .filter(KmsKey.class::isInstance)
                .map(KmsKey.class::cast)
                .toList();
    }

    int current() {
        return current;
    }

    Set<Integer> versions() {
        return Collections.unmodifiableSet(masters.keySet());
    }

    boolean blocks() {
        return blocks;
    }

    List<KmsKey> kmsKeys() {
        return kmsKeys;
    }

    SealedKey seal(KeyIdentity identity, byte[] privateKey) throws GeneralSecurityException {
        byte[] dataKey = new byte[Aes.KEY_BYTES];
        RANDOM.nextBytes(dataKey);
        try {
            return new SealedKey(
                    identity.id(),
                    current,
                    master(current).encrypt(dataKey, wrapContext(identity.id())),
                    Aes.withKey(dataKey).encrypt(privateKey, identity.associatedData()));
        } finally {
            Arrays.fill(dataKey, (byte) 0);
        }
    }

    /** The caller wipes the result. */
    byte[] open(KeyIdentity identity, SealedKey sealed) throws GeneralSecurityException {
        byte[] dataKey = master(sealed.masterVersion).decrypt(sealed.wrappedDataKey, wrapContext(identity.id()));
        try {
            return Aes.withKey(dataKey).decrypt(sealed.ciphertext, identity.associatedData());
        } finally {
            Arrays.fill(dataKey, (byte) 0);
        }
    }

    /** Moves the data key under the current master key. The private key is not opened. */
    SealedKey rewrap(SealedKey sealed) throws GeneralSecurityException {
        byte[] context = wrapContext(sealed.id);
        byte[] dataKey = master(sealed.masterVersion).decrypt(sealed.wrappedDataKey, context);
        try {
            byte[] wrapped = master(current).encrypt(dataKey, context);
            // The old wrapping is about to be overwritten, so a faulty HSM must be caught here.
            byte[] readBack = master(current).decrypt(wrapped, context);
            boolean intact = MessageDigest.isEqual(readBack, dataKey);
            Arrays.fill(readBack, (byte) 0);
            if (!intact) {
                throw new GeneralSecurityException("The new wrapping does not read back");
            }
            return new SealedKey(sealed.id, current, wrapped, sealed.ciphertext);
        } finally {
            Arrays.fill(dataKey, (byte) 0);
        }
    }

    byte[] newCheck(int version) throws GeneralSecurityException {
        return master(version).encrypt(CHECK_TEXT, CHECK_TEXT);
    }

    boolean passes(int version, byte[] check) {
        try {
            return Arrays.equals(master(version).decrypt(check, CHECK_TEXT), CHECK_TEXT);
        } catch (GeneralSecurityException wrongKey) {
            return false;
        }
    }

    private Aead master(int version) throws GeneralSecurityException {
        Aead master = masters.get(version);
        if (master == null) {
            throw new GeneralSecurityException("The keyring has no master key of version " + version);
        }
        return master;
    }

    /** Part of the stored format. */
    private static byte[] wrapContext(UUID id) {
        return ("keystead-data-key-1|" + id).getBytes(UTF_8);
    }

    private static Aead fileKey(int version, Secret written, boolean production) {
        byte[] key;
        try {
            key = Base64.getDecoder()
                    .decode(written.reveal().strip().replace('-', '+').replace('_', '/'));
        } catch (IllegalArgumentException notBase64) {
            key = new byte[0];
        }
        InvalidConfigException.require(
                key.length == Aes.KEY_BYTES,
                "Master key " + version
                        + " must be 32 bytes in base64, such as the output of: openssl rand -base64 32");
        requireRandom(version, key, production);
        return Aes.withKey(key);
    }

    static void requireRandom(int version, byte[] key, boolean production) {
        InvalidConfigException.require(
                !production || looksRandom(key),
                "Master key " + version + " is a development key. Production needs 32 random bytes.");
    }

    /** Catches typed text and repeated bytes. A random key fails less than once in 10^13 tries. */
    private static boolean looksRandom(byte[] key) {
        int[] bytes = IntStream.range(0, key.length).map(i -> key[i]).toArray();
        return Arrays.stream(bytes).distinct().count() >= 12
                && !Arrays.stream(bytes).allMatch(b -> b >= ' ' && b <= '~');
    }
}
