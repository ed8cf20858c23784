package io.keystead.auth.users;

import org.jspecify.annotations.Nullable;

/** What a sign-in has proved. An email that is not verified is only the provider's hearsay. */
public record Profile(Identity identity, @Nullable String email, boolean emailVerified) {}
