package io.keystead.signing.keys;

import static io.keystead.platform.config.InvalidConfigException.require;

import com.google.crypto.tink.Aead;
import io.keystead.platform.background.FailureLog;
import io.keystead.platform.config.InvalidConfigException;
import io.keystead.platform.crypto.Sha256;
import io.keystead.signing.kms.KmsEntry;
import io.keystead.signing.kms.KmsException;
import java.net.URI;
import java.security.GeneralSecurityException;
import java.security.MessageDigest;
import java.time.Duration;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.function.Function;
import java.util.function.LongSupplier;
import org.jspecify.annotations.Nullable;

/**
 * A master key that a KMS has decrypted into memory. Using it never calls the KMS, and its ciphertexts have the form of
 * {@link Aes}. {@link #confirm} has the KMS decrypt it again, which shows that a replica could still start.
 */
final class KmsKey implements Aead {
    private static final Duration CONFIRM_EVERY = Duration.ofMinutes(1);
    private static final Duration RETRY_EVERY = Duration.ofSeconds(5);

    /** Leaves time for several attempts before a key is forgotten. */
    private static final Duration LEAST_FORGET_AFTER = Duration.ofMinutes(5);

    /** The key is not in memory, until its KMS decrypts it again. */
    static final class ForgottenException extends GeneralSecurityException {
        private static final long serialVersionUID = 1;
    }

    private final int version;
    private final KmsEntry entry;
    private final Function<KmsEntry, byte[]> kms;
    private final LongSupplier nanoTime;
    private final byte[] digest;
    private final FailureLog log;

    private volatile @Nullable Aead key;
    private volatile long confirmedAt;
    private volatile long askedAt;
    private volatile @Nullable String problem;

    /** Blocks for one call to the KMS, and throws its {@link KmsException}. */
    KmsKey(int version, KmsEntry entry, boolean production, Function<KmsEntry, byte[]> kms, LongSupplier nanoTime) {
        this.version = version;
        this.entry = entry;
        this.kms = kms;
        this.nanoTime = nanoTime;
        if (production) {
            requireFitForProduction(version, entry);
        }
        log = new FailureLog("Confirming master key " + version);
        byte[] bytes = kms.apply(entry);
        try {
            require(
                    bytes.length == Aes.KEY_BYTES,
                    "Master key %d must be 32 bytes, and %s decrypted it to %d"
                            .formatted(version, entry.service(), bytes.length));
            Keyring.requireRandom(version, bytes, production);
            digest = Sha256.of(bytes);
            key = Aes.withKey(bytes);
        } finally {
            Arrays.fill(bytes, (byte) 0);
        }
        confirmedAt = nanoTime.getAsLong();
        askedAt = confirmedAt;
    }

    int version() {
        return version;
    }

    KmsEntry entry() {
        return entry;
    }

    /** Why the last confirmation failed, or null if it did not. */
    @Nullable
    String problem() {
        return problem;
    }

    boolean isForgotten() {
        return key == null || isOverdue();
    }

    boolean isDue() {
        Duration pause = problem == null ? CONFIRM_EVERY : RETRY_EVERY;
        Duration forgetAfter = entry.forgetAfter();
        if (forgetAfter != null) {
            pause = Collections.min(List.of(pause, forgetAfter.dividedBy(4)));
        }
        return since(askedAt).compareTo(pause) >= 0;
    }

    /** Blocks for one call to the KMS. A failure is logged, and leaves the key in use until {@code forgetAfter}. */
    void confirm() {
        try {
            key = decryptAgain();
            confirmedAt = nanoTime.getAsLong();
            problem = null;
            log.succeeded();
        } catch (KmsException e) {
            problem = e.getMessage();
            log.failed(e);
            if (isOverdue()) {
                key = null;
            }
        } finally {
            askedAt = nanoTime.getAsLong();
        }
    }

    @Override
    public byte[] encrypt(byte[] plaintext, byte[] associatedData) throws GeneralSecurityException {
        return held().encrypt(plaintext, associatedData);
    }

    @Override
    public byte[] decrypt(byte[] ciphertext, byte[] associatedData) throws GeneralSecurityException {
        return held().decrypt(ciphertext, associatedData);
    }

    private Aead held() throws ForgottenException {
        Aead held = key;
        if (held == null || isOverdue()) {
            throw new ForgottenException();
        }
        return held;
    }

    /** Whatever was sealed under a wrong answer would be lost, so only the first answer's key is ever used. */
    private Aead decryptAgain() {
        byte[] bytes = kms.apply(entry);
        try {
            if (!MessageDigest.isEqual(Sha256.of(bytes), digest)) {
                throw KmsException.refused(entry.service() + " decrypted it to another key than before");
            }
            return Aes.withKey(bytes);
        } finally {
            Arrays.fill(bytes, (byte) 0);
        }
    }

    private boolean isOverdue() {
        Duration forgetAfter = entry.forgetAfter();
        return forgetAfter != null && since(confirmedAt).compareTo(forgetAfter) >= 0;
    }

    private Duration since(long time) {
        return Duration.ofNanos(nanoTime.getAsLong() - time);
    }

    private static void requireFitForProduction(int version, KmsEntry entry) {
        for (URI url : entry.urls()) {
            boolean loopback = url.getHost().matches("(?i)localhost|127(\\.\\d+){3}|\\[::1]");
            if (!loopback && !url.getScheme().equalsIgnoreCase("https")) {
                throw new InvalidConfigException(
                        "Master key %d would travel unencrypted. Production needs https to reach %s."
                                .formatted(version, url.getHost()));
            }
        }
        Duration forgetAfter = entry.forgetAfter();
        require(
                forgetAfter == null || forgetAfter.compareTo(LEAST_FORGET_AFTER) >= 0,
                "Master key " + version + " needs a forgetAfter of 5m or more in production.");
    }
}
