package io.keystead.auth.serverusers;

import static java.util.Objects.requireNonNullElse;

import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.annotation.JsonProperty;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.PropertyNamingStrategies;
import com.fasterxml.jackson.databind.annotation.JsonNaming;
import io.keystead.auth.staff.StaffAudit;
import io.keystead.auth.users.Identity;
import io.keystead.auth.users.User;
import io.keystead.auth.users.UserIdentity;
import io.keystead.platform.users.UserWallet;
import java.time.Instant;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** A user in Privy's shape, whose times are Unix seconds. */
@JsonNaming(PropertyNamingStrategies.SnakeCaseStrategy.class)
public record UserView(
        UUID id,
        long createdAt,
        List<Record> linkedAccounts,
        @Nullable JsonNode customMetadata,
        List<String> mfaMethods,
        boolean hasAcceptedTerms,
        @JsonProperty("is_guest") boolean isGuest)
        implements StaffAudit.Subject {

    /** A way to sign in. Privy has no {@code status}, which is {@code active} or {@code reserved}. */
    @JsonNaming(PropertyNamingStrategies.SnakeCaseStrategy.class)
    record Account(
            String type,
            String status,
            @Nullable String address,
            @Nullable String customUserId,
            @Nullable String issuer,
            @Nullable String subject,
            @Nullable String email,
            long verifiedAt,

            @JsonInclude(JsonInclude.Include.ALWAYS) @Nullable
            Long firstVerifiedAt,

            @JsonInclude(JsonInclude.Include.ALWAYS) @Nullable
            Long latestVerifiedAt) {
        static Account of(UserIdentity stored) {
            Identity identity = stored.identity();
            boolean hasIssuer = identity.iss() != null;
            return new Account(
                    typeOf(identity),
                    stored.isActive() ? "active" : "reserved",
                    identity.type().equals(Identity.EMAIL) ? identity.sub() : null,
                    identity.type().equals(Identity.JWT) ? identity.sub() : null,
                    identity.iss(),
                    hasIssuer ? identity.sub() : null,
                    hasIssuer ? stored.profile().email() : null,
                    requireNonNullElse(stored.firstVerifiedAt(), stored.createdAt())
                            .getEpochSecond(),
                    seconds(stored.firstVerifiedAt()),
                    seconds(stored.latestVerifiedAt()));
        }
    }

    /** Code that was written for Privy finds a user's own wallets by the client type {@code privy}. */
    @JsonNaming(PropertyNamingStrategies.SnakeCaseStrategy.class)
    record EmbeddedWallet(
            String type,
            UUID id,
            String address,
            String chainType,
            int walletIndex,
            String connectorType,
            String walletClient,
            String walletClientType,
            boolean delegated,
            boolean imported,
            long verifiedAt,
            long firstVerifiedAt,
            long latestVerifiedAt) {
        static EmbeddedWallet of(UserWallet wallet, int index) {
            long created = wallet.createdAt().getEpochSecond();
            return new EmbeddedWallet(
                    "wallet",
                    wallet.id(),
                    wallet.address(),
                    wallet.type(),
                    index,
                    "embedded",
                    "privy",
                    "privy",
                    false,
                    wallet.imported(),
                    created,
                    created,
                    created);
        }
    }

    /** The lists may also hold other users' identities and wallets. */
    static UserView of(User user, List<UserIdentity> identities, List<UserWallet> wallets) {
        List<Record> accounts = new ArrayList<>();
        identities.stream()
                .filter(each -> each.userId().equals(user.id()) && (each.isActive() || each.isReserved()))
                .forEach(each -> accounts.add(Account.of(each)));
        Map<String, Integer> counts = new HashMap<>();
        for (UserWallet wallet : wallets) {
            if (wallet.userId().equals(user.id())) {
                accounts.add(EmbeddedWallet.of(wallet, counts.merge(wallet.type(), 1, Integer::sum) - 1));
            }
        }
        return new UserView(
                user.id(),
                user.createdAt().getEpochSecond(),
                accounts,
                user.customMetadata().value(),
                List.of(),
                false,
                false);
    }

    static String typeOf(Identity identity) {
        if (identity.type().equals(Identity.JWT)) {
            return AccountInput.CUSTOM_AUTH;
        }
        return AccountInput.ISSUERS.entrySet().stream()
                .filter(known -> known.getValue().equals(identity.iss()))
                .map(Map.Entry::getKey)
                .findFirst()
                .orElse(identity.type());
    }

    private static @Nullable Long seconds(@Nullable Instant time) {
        return time == null ? null : time.getEpochSecond();
    }
}
