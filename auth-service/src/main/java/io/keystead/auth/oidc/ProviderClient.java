package io.keystead.auth.oidc;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.PropertyNamingStrategies;
import com.fasterxml.jackson.databind.annotation.JsonNaming;
import com.nimbusds.jose.jwk.JWKSet;
import com.nimbusds.jwt.SignedJWT;
import io.keystead.auth.users.Profile;
import io.keystead.platform.config.Secret;
import io.keystead.platform.errors.ApiException;
import io.keystead.platform.errors.ErrorCode;
import io.keystead.platform.errors.Reason;
import io.keystead.platform.json.Json;
import io.smallrye.mutiny.Uni;
import java.util.ArrayList;
import java.util.Base64;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Turns one provider's authorization codes into identities. It contacts the provider only when a user signs in. */
final class ProviderClient {
    private final Provider provider;
    private final ProviderHttp http;
    private final CachedDocument<Discovery> discovery;
    private final CachedDocument<JWKSet> keys;

    ProviderClient(Provider provider, ProviderHttp http) {
        this.provider = provider;
        this.http = http;
        this.discovery = new CachedDocument<>(this::discover, System::nanoTime);
        this.keys = new CachedDocument<>(this::fetchKeys, System::nanoTime);
    }

    @JsonNaming(PropertyNamingStrategies.SnakeCaseStrategy.class)
    record Discovery(
            String issuer,
            @Nullable String authorizationEndpoint,
            String tokenEndpoint,
            String jwksUri,
            @Nullable List<String> tokenEndpointAuthMethodsSupported) {
        /** HTTP Basic is the default, but providers disagree on its encoding, so the form is used where it is offered. */
        boolean takesSecretInForm() {
            return tokenEndpointAuthMethodsSupported != null
                    && tokenEndpointAuthMethodsSupported.contains("client_secret_post");
        }
    }

    @JsonNaming(PropertyNamingStrategies.SnakeCaseStrategy.class)
    record TokenReply(@Nullable String idToken, @Nullable String error) {}

    Provider provider() {
        return provider;
    }

    Uni<String> authorizationUrl() {
        return discovery
                .get()
                .map(document -> Optional.ofNullable(document.authorizationEndpoint())
                        .filter(provider::mayUse)
                        .orElseThrow(() -> ProviderHttp.faulty(
                                provider.discoveryUrl(), "declares no authorization endpoint that is https")));
    }

    Uni<Profile> redeem(Secret code, Secret pkceVerifier, OidcNonce nonce, String redirectUri) {
        return discovery
                .get()
                .chain(document -> exchange(document, code, pkceVerifier, redirectUri)
                        .chain(token -> keys.get(known -> ProviderTokens.isSignedBy(token, known))
                                .map(known ->
                                        ProviderTokens.verify(token, known, provider, document.issuer(), nonce))));
    }

    private Uni<SignedJWT> exchange(Discovery document, Secret code, Secret pkceVerifier, String redirectUri) {
        var headers = new HashMap<>(Map.of("Content-Type", "application/x-www-form-urlencoded"));
        var form = new ArrayList<>(List.of(
                Map.entry("grant_type", "authorization_code"),
                Map.entry("code", code.reveal()),
                Map.entry("code_verifier", pkceVerifier.reveal()),
                Map.entry("redirect_uri", redirectUri)));
        Secret secret = provider.clientSecret();
        if (secret == null || document.takesSecretInForm()) {
            form.add(Map.entry("client_id", provider.clientId()));
            if (secret != null) {
                form.add(Map.entry("client_secret", secret.reveal()));
            }
        } else {
            String pair = Forms.encode(provider.clientId()) + ":" + Forms.encode(secret.reveal());
            headers.put("Authorization", "Basic " + Base64.getEncoder().encodeToString(pair.getBytes(UTF_8)));
        }
        String url = document.tokenEndpoint();
        return http.post(url, headers, Forms.encode(form)).map(reply -> idToken(url, reply));
    }

    private static SignedJWT idToken(String url, ProviderHttp.Reply reply) {
        TokenReply tokens = read(url, reply.body(), TokenReply.class);
        if (tokens.error() != null) {
            // The description is left out, since some providers quote the code or the client secret in it.
            String error = tokens.error().matches("[a-z_]{1,64}") ? tokens.error() : "unknown_error";
            throw new ApiException(
                            ErrorCode.OAUTH_ERROR,
                            Reason.AUTH_FAILED,
                            "The identity provider refused the code: " + error)
                    .with("providerError", error);
        }
        if (reply.status() != 200 || tokens.idToken() == null) {
            throw new ApiException(
                    ErrorCode.OAUTH_ERROR,
                    Reason.AUTH_FAILED,
                    "The identity provider gave no ID token. Ask for the scope openid.");
        }
        return ProviderTokens.parse(tokens.idToken());
    }

    private Uni<Discovery> discover() {
        String url = provider.discoveryUrl();
        return http.get(url).map(body -> {
            Discovery document = read(url, body, Discovery.class);
            if (!provider.mayDeclare(document.issuer())) {
                throw ProviderHttp.faulty(url, "declares an issuer other than the configured one");
            }
            if (!provider.mayUse(document.tokenEndpoint()) || !provider.mayUse(document.jwksUri())) {
                throw ProviderHttp.faulty(url, "declares an endpoint that is not https");
            }
            return document;
        });
    }

    private Uni<JWKSet> fetchKeys() {
        return discovery
                .get()
                .chain(document ->
                        http.get(document.jwksUri()).map(body -> ProviderTokens.parseKeys(document.jwksUri(), body)));
    }

    private static <T> T read(String url, String body, Class<T> type) {
        try {
            return Json.read(body.getBytes(UTF_8), type);
        } catch (ApiException notOurCallersFault) {
            throw ProviderHttp.faulty(url, "sent an unreadable reply");
        }
    }
}
