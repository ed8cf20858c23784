package io.keystead.auth.serverusers;

import com.fasterxml.jackson.annotation.JsonIgnoreProperties;
import com.fasterxml.jackson.databind.PropertyNamingStrategies;
import com.fasterxml.jackson.databind.annotation.JsonNaming;
import io.keystead.auth.users.Identity;
import io.keystead.auth.users.Profile;
import io.keystead.platform.errors.ApiException;
import io.keystead.platform.json.Inputs;
import io.keystead.platform.mail.EmailAddress;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * One of the {@code linked_accounts} of a new user. Privy's SDK demands a {@code name} for Google, which is not kept.
 *
 * @param issuer for the type {@code oidc}, which Privy does not have
 */
@JsonIgnoreProperties("name")
@JsonNaming(PropertyNamingStrategies.SnakeCaseStrategy.class)
public record AccountInput(
        String type,
        @Nullable String address,
        @Nullable String customUserId,
        @Nullable String issuer,
        @Nullable String subject,
        @Nullable String email) {
    static final String CUSTOM_AUTH = "custom_auth";

    /** The OIDC issuers for which Privy has a type. */
    static final Map<String, String> ISSUERS =
            Map.of("google_oauth", "https://accounts.google.com", "apple_oauth", "https://appleid.apple.com");

    /** Checks the account, which is at {@code field} in its request. */
    public Profile checked(String field) {
        String kind = Inputs.keyword(type);
        if (kind.equals(Identity.EMAIL)) {
            allowOnly(field, "address");
            return new Profile(Identity.ofEmail(emailAddress(field + ".address", address)), null, false);
        }
        if (kind.equals(CUSTOM_AUTH)) {
            allowOnly(field, "custom_user_id");
            return new Profile(Identity.ofAppUser(subject(field + ".custom_user_id", customUserId)), null, false);
        }
        if (kind.equals(Identity.OIDC)) {
            allowOnly(field, "issuer", "subject", "email");
            return ofProvider(field, subject(field + ".issuer", issuer));
        }
        String known = ISSUERS.get(kind);
        if (known == null) {
            throw ApiException.invalid(
                    field + ".type", "must be email, custom_auth, google_oauth, apple_oauth or oidc");
        }
        allowOnly(field, "subject", "email");
        return ofProvider(field, known);
    }

    static EmailAddress emailAddress(String field, @Nullable String written) {
        return EmailAddress.parse(required(field, written))
                .orElseThrow(() -> ApiException.invalid(field, "is not an email address such as name@example.com"));
    }

    /** Letter case counts, as it does in a token. */
    static String subject(String field, @Nullable String written) {
        String subject = required(field, written).strip();
        if (!Identity.isSubject(subject)) {
            throw ApiException.invalid(field, "must be 1 to 255 printable characters");
        }
        return subject;
    }

    private Profile ofProvider(String field, String provider) {
        return new Profile(
                new Identity(Identity.OIDC, provider, subject(field + ".subject", subject)),
                email == null ? null : emailAddress(field + ".email", email).text(),
                false);
    }

    private void allowOnly(String field, String... allowed) {
        List<String> names = List.of("address", "custom_user_id", "issuer", "subject", "email");
        List<@Nullable String> values = Arrays.asList(address, customUserId, issuer, subject, email);
        for (int i = 0; i < names.size(); i++) {
            if (values.get(i) != null && !List.of(allowed).contains(names.get(i))) {
                throw ApiException.invalid(field + "." + names.get(i), "is not a field of this type of account");
            }
        }
    }

    private static String required(String field, @Nullable String written) {
        if (written == null) {
            throw ApiException.invalid(field, "is required");
        }
        return written;
    }
}
