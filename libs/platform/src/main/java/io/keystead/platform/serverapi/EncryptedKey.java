package io.keystead.platform.serverapi;

import com.fasterxml.jackson.databind.PropertyNamingStrategies;
import com.fasterxml.jackson.databind.annotation.JsonNaming;
import org.jspecify.annotations.Nullable;

/**
 * The field {@code wallet} of an import: a private key or a seed phrase that only signing-service can decrypt, and the
 * address that it must give. A dry run needs only the address.
 */
@JsonNaming(PropertyNamingStrategies.SnakeCaseStrategy.class)
public record EncryptedKey(
        String address,
        @Nullable String chainType,
        @Nullable String entropyType,
        @Nullable Long index,
        @Nullable String encryptionType,
        @Nullable String encapsulatedKey,
        @Nullable String ciphertext,
        @Nullable HpkeConfig hpkeConfig) {

    /** For a key that another provider has encrypted. {@code info} and {@code aad} are in base64. */
    @JsonNaming(PropertyNamingStrategies.SnakeCaseStrategy.class)
    public record HpkeConfig(
            @Nullable String aeadAlgorithm,
            @Nullable String info,
            @Nullable String aad) {}
}
