package io.keystead.signing.keys;

import static io.keystead.platform.config.InvalidConfigException.require;

import io.keystead.platform.config.InvalidConfigException;
import io.keystead.platform.config.Secret;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The file that {@code KEYSTEAD_KEYRING} names. New keys are sealed under the {@code current} version. */
record KeyringFile(int current, List<Entry> keys) {
    KeyringFile {
        InvalidConfigException.requireDistinct(keys, Entry::version, "version");
        require(keys.stream().anyMatch(entry -> entry.version() == current), "current must be a version under keys");
    }

    record Entry(
            int version, @Nullable Secret key, @Nullable Pkcs11 pkcs11) {
        Entry {
            require(version > 0, "version must be 1 or more");
            require((key == null) != (pkcs11 == null), "a master key needs either key or pkcs11");
        }
    }

    record Pkcs11(String library, long slot, String pinFile, String label) {
        Pkcs11 {
            require(library.matches("/[^\"\\p{Cntrl}]+"), "library must be an absolute path");
        }
    }
}
