package io.keystead.signing.keys;

import static io.keystead.platform.config.InvalidConfigException.require;

import io.keystead.platform.config.InvalidConfigException;
import io.keystead.platform.config.Secret;
import io.keystead.signing.kms.AwsKmsEntry;
import io.keystead.signing.kms.KmsEntry;
import io.keystead.signing.kms.VaultEntry;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The file that {@code KEYSTEAD_KEYRING} names. New keys are sealed under the {@code current} version. */
record KeyringFile(int current, List<Entry> keys) {
    KeyringFile {
        InvalidConfigException.requireDistinct(keys, Entry::version, "version");
        require(keys.stream().anyMatch(entry -> entry.version() == current), "current must be a version under keys");
    }

    record Entry(
            int version,
            @Nullable Secret key,
            @Nullable Pkcs11 pkcs11,
            @Nullable AwsKmsEntry awsKms,
            @Nullable VaultEntry vault) {
        Entry {
            require(version > 0, "version must be 1 or more");
            require(
                    Stream.of(key, pkcs11, awsKms, vault)
                                    .filter(Objects::nonNull)
                                    .count()
                            == 1,
                    "a master key needs exactly one of key, pkcs11, awsKms and vault");
        }

        @Nullable
        KmsEntry kms() {
            return awsKms != null ? awsKms : vault;
        }
    }

    record Pkcs11(String library, long slot, String pinFile, String label) {
        Pkcs11 {
            require(library.matches("/[^\"\\p{Cntrl}]+"), "library must be an absolute path");
        }
    }
}
