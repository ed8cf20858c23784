package io.keystead.client.wallet;

import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * A provider that the project lists.
 *
 * @param relayRedirectUri if set, the provider redirects there, and the relay forwards to the app
 * @param authorizeParams further query parameters, such as {@code prompt}
 */
public record OidcProvider(
        String issuer,
        String clientId,
        String authorizationUrl,
        List<String> scopes,
        @Nullable String relayRedirectUri,
        Map<String, String> authorizeParams) {
    public OidcProvider(String issuer, String clientId, String authorizationUrl) {
        this(issuer, clientId, authorizationUrl, List.of("openid", "email", "profile"), null, Map.of());
    }

    public OidcProvider withScopes(List<String> scopes) {
        return new OidcProvider(issuer, clientId, authorizationUrl, scopes, relayRedirectUri, authorizeParams);
    }

    /** Keystead's own relay is its URL plus {@code /oidc/callback}. */
    public OidcProvider withRelay(String relayRedirectUri) {
        return new OidcProvider(issuer, clientId, authorizationUrl, scopes, relayRedirectUri, authorizeParams);
    }

    public OidcProvider withAuthorizeParams(Map<String, String> authorizeParams) {
        return new OidcProvider(issuer, clientId, authorizationUrl, scopes, relayRedirectUri, authorizeParams);
    }
}
