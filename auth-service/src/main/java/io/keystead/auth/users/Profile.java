package io.keystead.auth.users;

import org.jspecify.annotations.Nullable;

/**
 * What a sign-in has proved. An email that is not verified may not be the user's.
 *
 * @param vouchedEmail an address that the issuer says is this person's. It is never stored, and can only confirm an
 *     address that a server key named for the same user
 */
public record Profile(
        Identity identity,
        @Nullable String email,
        boolean emailVerified,
        @Nullable String vouchedEmail) {
    public Profile(Identity identity, @Nullable String email, boolean emailVerified) {
        this(identity, email, emailVerified, emailVerified ? email : null);
    }
}
