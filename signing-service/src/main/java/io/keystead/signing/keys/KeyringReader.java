package io.keystead.signing.keys;

import io.keystead.platform.config.InvalidConfigException;
import io.keystead.platform.config.YamlFile;
import io.keystead.signing.kms.KmsEntry;
import io.keystead.signing.kms.KmsException;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.function.Function;
import org.jboss.logging.Logger;

/** Reads the keyring's file, and has its KMS decrypt each master key that needs one. Every method blocks. */
final class KeyringReader {
    private static final Logger LOG = Logger.getLogger(KeyringReader.class);

    /** The pause between attempts is this part of the patience. */
    private static final int ATTEMPTS = 30;

    private final Path path;
    private final boolean production;
    private final Function<KmsEntry, byte[]> kms;

    KeyringReader(Path path, boolean production, Function<KmsEntry, byte[]> kms) {
        this.path = path;
        this.production = production;
        this.kms = kms;
    }

    /** Waits for a KMS that is down, since it or its agent may be starting too. A refusal ends the wait at once. */
    Keyring readAtStart(Duration patience) {
        Instant deadline = Instant.now().plus(patience);
        return new Keyring(file(), production, (version, entry) -> {
            while (true) {
                try {
                    return new KmsKey(version, entry, production, kms, System::nanoTime);
                } catch (KmsException e) {
                    if (!e.isTemporary() || Instant.now().isAfter(deadline)) {
                        throw notDecrypted(version, e);
                    }
                    LOG.warnf("Waiting for master key %d: %s", version, e.getMessage());
                    pause(patience.dividedBy(ATTEMPTS));
                }
            }
        });
    }

    /** An entry that has not changed keeps its key, so that the operator can rotate away from a KMS that is down. */
    Keyring readAgain(Keyring previous) {
        return new Keyring(file(), production, (version, entry) -> {
            for (KmsKey held : previous.kmsKeys()) {
                if (held.version() == version && held.entry().equals(entry) && !held.isForgotten()) {
                    return held;
                }
            }
            try {
                return new KmsKey(version, entry, production, kms, System::nanoTime);
            } catch (KmsException e) {
                throw notDecrypted(version, e);
            }
        });
    }

    private KeyringFile file() {
        return YamlFile.read(path, KeyringFile.class);
    }

    private static InvalidConfigException notDecrypted(int version, KmsException failure) {
        return new InvalidConfigException("Master key " + version + " was not decrypted: " + failure.getMessage());
    }

    private static void pause(Duration time) {
        try {
            Thread.sleep(time.toMillis());
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new IllegalStateException("Interrupted while waiting for a KMS", e);
        }
    }
}
