package io.keystead.client.wallet;

import org.jspecify.annotations.Nullable;

/**
 * Who the user proved to be.
 *
 * @param type {@code email} or {@code oidc}
 * @param iss the OIDC issuer
 * @param sub the address, or the issuer's subject
 */
public record Identity(String type, @Nullable String iss, String sub) {}
