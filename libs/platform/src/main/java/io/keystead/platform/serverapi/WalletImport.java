package io.keystead.platform.serverapi;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.PropertyNamingStrategies;
import com.fasterxml.jackson.databind.annotation.JsonNaming;
import io.keystead.platform.json.StrictFields;
import org.jspecify.annotations.Nullable;

/** The body of {@code /wallets/import/submit}. The wallet is a user's if {@code owner} names one, and else the project's. */
@StrictFields
@JsonNaming(PropertyNamingStrategies.SnakeCaseStrategy.class)
public record WalletImport(
        EncryptedKey wallet,
        @Nullable Owner owner,
        @Nullable String ownerId,
        @Nullable String externalId,
        @Nullable String displayName,
        @Nullable Boolean neverDelegate,
        @Nullable JsonNode policyIds,
        @Nullable JsonNode additionalSigners,
        @Nullable JsonNode entity) {

    @JsonNaming(PropertyNamingStrategies.SnakeCaseStrategy.class)
    public record Owner(
            @Nullable String publicKey, @Nullable String userId) {}

    public static WalletImport of(EncryptedKey wallet, @Nullable Boolean neverDelegate) {
        return new WalletImport(wallet, null, null, null, null, neverDelegate, null, null, null);
    }
}
