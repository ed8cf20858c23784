package io.keystead.client.wallet;

/**
 * A started OIDC sign-in.
 *
 * @param url where to send the user's browser
 */
public record OidcRedirect(String url, String state, String challenge) {}
