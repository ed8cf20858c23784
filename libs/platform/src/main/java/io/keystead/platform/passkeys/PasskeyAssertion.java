package io.keystead.platform.passkeys;

import java.util.UUID;

/**
 * A browser's answer to the challenge of a sign-in, which auth-service asks signing-service to verify.
 *
 * @param challenge in base64url. auth-service lets it sign in only once
 * @param credential the JSON of a {@code PublicKeyCredential}
 */
public record PasskeyAssertion(String projectId, String challenge, String credential) {
    /** The user whose active passkey made it. */
    public record Holder(UUID userId) {}

    @Override
    public String toString() {
        return "PasskeyAssertion[withheld]";
    }
}
