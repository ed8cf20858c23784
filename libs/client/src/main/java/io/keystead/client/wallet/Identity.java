package io.keystead.client.wallet;

import org.jspecify.annotations.Nullable;

/**
 * Who the user proved to be.
 *
 * @param type {@code email}, {@code oidc} or {@code jwt}
 * @param iss the OIDC issuer
 * @param sub the address, the issuer's subject, or the app's id of the user
 */
public record Identity(String type, @Nullable String iss, String sub) {}
