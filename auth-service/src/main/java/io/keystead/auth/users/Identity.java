package io.keystead.auth.users;

import static java.util.Objects.requireNonNullElse;

import io.keystead.platform.mail.EmailAddress;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * One way to sign in, within a project. Two identities are never joined because they share an email.
 *
 * @param type {@code email}, {@code oidc}, {@code jwt} or {@code starknet}
 * @param iss the OIDC issuer or the Starknet chain id, and null for an email and for the app's JWT
 */
public record Identity(String type, @Nullable String iss, String sub) {
    public static final String EMAIL = "email";
    public static final String OIDC = "oidc";
    public static final String JWT = "jwt";

    private static final Pattern SUBJECT = Pattern.compile("[^\\p{Cc}\\p{Cs}]{1,255}");

    public static Identity ofEmail(EmailAddress address) {
        return new Identity(EMAIL, null, address.text());
    }

    /** The app's own id for a user. It has no issuer, so an app that changes its issuer keeps its users. */
    public static Identity ofAppUser(String id) {
        return new Identity(JWT, null, id);
    }

    /** Whether the text is 1 to 255 printable characters. */
    public static boolean isSubject(String text) {
        return !text.isBlank() && SUBJECT.matcher(text).matches();
    }

    String storedIssuer() {
        return requireNonNullElse(iss, "");
    }
}
