package io.keystead.platform.internal;

import java.time.Instant;

/** A sign-in that was ended before its time. The same key may sign in again, and then has another expiry. */
public record RevokedCredential(String credentialId, Instant expiresAt) {}
