package io.keystead.auth.console;

import io.keystead.auth.secrets.AuthSecret;
import io.keystead.platform.config.Project;
import io.keystead.platform.config.Secret;
import io.keystead.platform.crypto.Sha256;
import io.keystead.platform.errors.ApiException;
import java.time.Duration;
import java.time.Instant;
import java.util.UUID;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * One sign-in that has begun. Nothing is stored: only this service can work out an attempt's challenge, and it tells that
 * only for attempts that it made.
 *
 * @param text its expiry and a random id, which the page keeps and no provider sees
 * @param verifier of PKCE
 */
record Attempt(String text, Secret verifier) {
    private static final Duration LIFETIME = Duration.ofMinutes(10);
    private static final Pattern FORM = Pattern.compile("(\\d{1,12})\\.[0-9a-f-]{36}");

    static Attempt begin(AuthSecret secret, Project project) {
        return of(secret, project, Instant.now().plus(LIFETIME).getEpochSecond() + "." + UUID.randomUUID());
    }

    static Attempt resume(AuthSecret secret, Project project, String text) {
        Matcher parts = FORM.matcher(text);
        if (!parts.matches()) {
            throw ApiException.invalid("attempt", "is not one that this server began");
        }
        if (Long.parseLong(parts.group(1)) < Instant.now().getEpochSecond()) {
            throw ApiException.invalid("attempt", "has expired. Start the sign-in again");
        }
        return of(secret, project, text);
    }

    /** What a passkey signs, and what the provider gets as the PKCE challenge. */
    String challenge() {
        return Sha256.base64Url(verifier.reveal());
    }

    private static Attempt of(AuthSecret secret, Project project, String text) {
        return new Attempt(text, new Secret(secret.deriveText("staff sign-in", project.id() + " " + text)));
    }
}
