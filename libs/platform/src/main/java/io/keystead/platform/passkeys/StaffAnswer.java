package io.keystead.platform.passkeys;

import org.jspecify.annotations.Nullable;

/**
 * A browser's answer for a passkey of staff, which auth-service asks signing-service to verify.
 *
 * @param credential the JSON of a {@code PublicKeyCredential}
 * @param passkey the one in the settings that must have signed it, or null if the answer makes a new one
 */
public record StaffAnswer(
        String challenge, String credential, @Nullable String passkey) {
    /** The passkey as the settings write it, and its authenticator's counter. */
    public record Verified(String passkey, long signCount) {}

    @Override
    public String toString() {
        return "StaffAnswer[withheld]";
    }
}
