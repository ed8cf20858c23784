package io.keystead.client.wallet;

import org.jspecify.annotations.Nullable;

/** Who is signed in, and with which wallet. */
public record Session(Identity identity, @Nullable String email, Credential credential, Wallet wallet) {}
