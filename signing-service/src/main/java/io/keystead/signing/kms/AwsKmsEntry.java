package io.keystead.signing.kms;

import static io.keystead.platform.config.InvalidConfigException.require;

import io.keystead.platform.config.Default;
import java.net.URI;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A master key that AWS KMS has encrypted.
 *
 * @param keyArn gives the region too. An alias is refused, since it can be moved to another key
 * @param ciphertext in base64
 */
public record AwsKmsEntry(
        String keyArn,
        String ciphertext,
        @Nullable Path credentialsFile,
        @Default("default") String profile,
        @Nullable URI endpoint,
        @Nullable URI stsEndpoint,
        @Default("10s") Duration timeout,
        @Nullable Duration forgetAfter)
        implements KmsEntry {
    public AwsKmsEntry {
        require(
                keyArn.matches("arn:aws[a-z-]*:kms:[a-z0-9-]+:\\d{12}:key/[\\w-]+"),
                "keyArn must have the form arn:aws:kms:REGION:ACCOUNT:key/ID");
        ciphertext = ciphertext.replaceAll("[\\s=]", "");
        require(
                ciphertext.matches("[A-Za-z0-9+/]{44,8192}") && ciphertext.length() % 4 != 1,
                "ciphertext must be the CiphertextBlob that AWS KMS gave, in base64");
        KmsEntry.requirePlain("endpoint", endpoint);
        KmsEntry.requirePlain("stsEndpoint", stsEndpoint);
        KmsEntry.requireTimes(timeout, forgetAfter);
    }

    @Override
    public String service() {
        return "AWS KMS";
    }

    @Override
    public List<URI> urls() {
        return Stream.of(endpoint, stsEndpoint).filter(Objects::nonNull).toList();
    }

    String region() {
        return keyArn.split(":", -1)[3];
    }
}
