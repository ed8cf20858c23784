package io.keystead.client.server;

import com.fasterxml.jackson.annotation.JsonProperty;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * One of the project's users.
 *
 * @param createdAt in Unix seconds
 * @param linkedAccounts their ways to sign in, and then their wallets
 */
public record User(
        @JsonProperty(required = true) String id,
        long createdAt,
        List<Account> linkedAccounts,
        @Nullable Map<String, Object> customMetadata) {

    /**
     * A way to sign in, or a wallet. Each type has only some of the fields.
     *
     * @param status {@code active} or {@code reserved}, for a way to sign in
     * @param id a wallet's
     */
    public record Account(
            String type,
            @Nullable String status,
            @Nullable String id,
            @Nullable String address,
            @Nullable String chainType,
            @Nullable String customUserId,
            @Nullable String issuer,
            @Nullable String subject) {
        public static Account email(String address) {
            return new Account("email", null, null, address, null, null, null, null);
        }

        /** The subject of the app's own JWT. */
        public static Account customAuth(String customUserId) {
            return new Account("custom_auth", null, null, null, null, customUserId, null, null);
        }

        public static Account oidc(String issuer, String subject) {
            return new Account("oidc", null, null, null, null, null, issuer, subject);
        }
    }

    /** Oldest first. */
    public List<Account> wallets() {
        return linkedAccounts.stream()
                .filter(account -> account.type().equals("wallet"))
                .toList();
    }
}
