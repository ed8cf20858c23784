package io.keystead.auth.users;

import org.jspecify.annotations.Nullable;

/**
 * Who a user is within a project. Two identities are never joined, whatever email they share.
 *
 * @param type {@code email}, {@code oidc} or {@code starknet}
 * @param iss the OIDC issuer or the Starknet chain id, and null for an email identity
 */
public record Identity(String type, @Nullable String iss, String sub) {}
