package io.keystead.auth.wallets;

import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** A wallet as signing-service describes it. */
public record Wallet(
        UUID id, String type, String address, @Nullable String reference) {}
