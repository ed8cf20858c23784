package io.keystead.signing.kms;

import static io.keystead.platform.config.InvalidConfigException.require;

import io.keystead.platform.config.Default;
import java.net.URI;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A master key that Vault's transit engine has encrypted.
 *
 * @param mount the engine's path, after any namespace
 * @param keyName the transit key
 */
public record VaultEntry(
        URI url,
        @Default("transit") String mount,
        String keyName,
        String ciphertext,
        @Nullable Path tokenFile,
        @Nullable Path caFile,
        @Default("10s") Duration timeout,
        @Nullable Duration forgetAfter)
        implements KmsEntry {
    private static final String NAME = "\\w[\\w.-]{0,127}";

    public VaultEntry {
        KmsEntry.requirePlain("url", url);
        mount = mount.replaceAll("^/|/$", "");
        require(
                Stream.of(mount.split("/", -1)).allMatch(part -> part.matches(NAME)),
                "mount must be a path such as transit");
        require(keyName.matches(NAME), "keyName must be the name of a transit key");
        ciphertext = ciphertext.replaceAll("\\s", "");
        require(
                ciphertext.matches("vault:v\\d{1,9}:[A-Za-z0-9+/=]{1,8192}"),
                "ciphertext must be what Vault gave, which starts like vault:v1:");
        KmsEntry.requireTimes(timeout, forgetAfter);
    }

    @Override
    public String service() {
        return "Vault";
    }

    @Override
    public List<URI> urls() {
        return List.of(url);
    }
}
