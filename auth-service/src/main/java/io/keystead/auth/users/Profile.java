package io.keystead.auth.users;

import org.jspecify.annotations.Nullable;

/** What a sign-in has proved. An email that is not verified may not be the user's. */
public record Profile(Identity identity, @Nullable String email, boolean emailVerified) {}
