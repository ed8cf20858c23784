package io.keystead.client.server;

import org.jspecify.annotations.Nullable;

/**
 * Why a payment did not take effect.
 *
 * @param reason the stable word to branch on, such as {@code INSUFFICIENT_BALANCE}
 * @param revert the contract's own words, or its revert data
 */
public record Failure(
        String reason, String message, @Nullable String revert) {}
