package io.keystead.signing.kms;

import static io.keystead.platform.config.InvalidConfigException.require;

import java.net.URI;
import java.time.Duration;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A master key that a KMS has encrypted, as the keyring lists it. An entry holds no secret. */
public sealed interface KmsEntry permits AwsKmsEntry, VaultEntry {

    /** The service's name, for messages. */
    String service();

    /** The addresses that the operator gave. */
    List<URI> urls();

    Duration timeout();

    /** How long after the KMS last decrypted the key a replica may use it, or null for as long as the replica runs. */
    @Nullable
    Duration forgetAfter();

    /** For an entry's constructor. */
    static void requireTimes(Duration timeout, @Nullable Duration forgetAfter) {
        require(timeout.toMillis() >= 100 && timeout.toMillis() <= 30_000, "timeout must be from 100ms to 30s");
        require(forgetAfter == null || !forgetAfter.isZero(), "forgetAfter must be more than zero");
    }

    /** For an entry's constructor. */
    static void requirePlain(String setting, @Nullable URI url) {
        require(
                url == null || (url.getUserInfo() == null && url.getQuery() == null && url.getFragment() == null),
                setting + " must have no user, query or fragment");
    }
}
