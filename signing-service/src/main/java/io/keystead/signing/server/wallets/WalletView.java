package io.keystead.signing.server.wallets;

import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.databind.PropertyNamingStrategies;
import com.fasterxml.jackson.databind.annotation.JsonNaming;
import io.keystead.signing.wallets.WalletDetails;
import java.util.List;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/**
 * A wallet as the server API shows it. The two lists and {@code exportedAt} are always empty, and are there for
 * Privy's types.
 *
 * @param userId absent for one of the project's own wallets
 */
@JsonNaming(PropertyNamingStrategies.SnakeCaseStrategy.class)
public record WalletView(
        UUID id,
        String address,
        String chainType,
        long createdAt,
        @Nullable String externalId,
        @Nullable String displayName,
        @Nullable UUID userId,
        @JsonInclude(JsonInclude.Include.ALWAYS) @Nullable UUID ownerId,
        List<String> policyIds,
        List<String> additionalSigners,
        @JsonInclude(JsonInclude.Include.ALWAYS) @Nullable Long exportedAt,
        @JsonInclude(JsonInclude.Include.ALWAYS) @Nullable Long importedAt) {

    static WalletView of(WalletDetails wallet) {
        return new WalletView(
                wallet.key().id(),
                wallet.key().address(),
                wallet.key().family().wireName(),
                wallet.createdAt().toEpochMilli(),
                wallet.externalId(),
                wallet.displayName(),
                wallet.key().userId(),
                wallet.quorumId(),
                List.of(),
                List.of(),
                null,
                wallet.importedAt() == null ? null : wallet.importedAt().toEpochMilli());
    }
}
