package io.keystead.client.wallet;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.annotation.JsonProperty;
import io.keystead.client.errors.OmsValidationException;
import io.keystead.client.internal.Json;
import java.net.URI;
import java.net.URLDecoder;
import java.net.URLEncoder;
import java.security.MessageDigest;
import java.security.SecureRandom;
import java.util.Base64;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** The two URLs of an authorization code flow. */
final class OidcUrls {
    private record State(
            String nonce,
            String scope,
            @JsonProperty("redirect_uri") @Nullable String redirectUri) {}

    private static final SecureRandom RANDOM = new SecureRandom();
    private static final Base64.Encoder BASE64 = Base64.getUrlEncoder().withoutPadding();

    private OidcUrls() {}

    /** @param relayTarget where a relay is to forward the callback; null without a relay */
    static String newState(String projectId, @Nullable String relayTarget) {
        byte[] nonce = new byte[32];
        RANDOM.nextBytes(nonce);
        return BASE64.encodeToString(Json.write(new State(BASE64.encodeToString(nonce), projectId, relayTarget)));
    }

    /** @param nonce null from a server that issues none */
    static String authorization(
            OidcProvider provider, String redirectUri, String state, String challenge, @Nullable String nonce) {
        var query = new LinkedHashMap<>(provider.authorizeParams());
        query.put("response_type", "code");
        query.put("client_id", provider.clientId());
        query.put("redirect_uri", redirectUri);
        query.put("scope", String.join(" ", provider.scopes()));
        query.put("state", state);
        query.put("code_challenge", challenge);
        query.put("code_challenge_method", "S256");
        if (nonce != null) {
            query.put("nonce", nonce);
        }
        if (needsFormPost(provider)) {
            query.putIfAbsent("response_mode", "form_post");
        }
        String base = provider.authorizationUrl();
        return query.entrySet().stream()
                .map(pair -> URLEncoder.encode(pair.getKey(), UTF_8) + "=" + URLEncoder.encode(pair.getValue(), UTF_8))
                .collect(Collectors.joining("&", base + (base.contains("?") ? "&" : "?"), ""));
    }

    /** The authorization code, if the callback answers the sign-in that has this state. */
    static String code(String callbackUrl, String expectedState) {
        Map<String, String> query = query(callbackUrl);
        if (!MessageDigest.isEqual(query.getOrDefault("state", "").getBytes(UTF_8), expectedState.getBytes(UTF_8))) {
            throw new OmsValidationException("callbackUrl does not carry the state of this sign-in");
        }
        if (query.containsKey("error")) {
            throw new OmsValidationException(
                    "The provider refused the sign-in: " + query.getOrDefault("error_description", query.get("error")));
        }
        String code = query.get("code");
        if (code == null || code.isEmpty()) {
            throw new OmsValidationException("callbackUrl has no code");
        }
        return code;
    }

    /** Apple refuses to put its answer in a URL when it is asked for the user's name or email. */
    private static boolean needsFormPost(OidcProvider provider) {
        return provider.issuer().strip().matches("https://appleid\\.apple\\.com/?")
                && (provider.scopes().contains("email") || provider.scopes().contains("name"));
    }

    private static Map<String, String> query(String url) {
        var query = new HashMap<String, String>();
        try {
            for (String pair :
                    Objects.toString(URI.create(url.strip()).getRawQuery(), "").split("&", -1)) {
                String[] parts = pair.split("=", 2);
                query.putIfAbsent(
                        URLDecoder.decode(parts[0], UTF_8),
                        parts.length == 2 ? URLDecoder.decode(parts[1], UTF_8) : "");
            }
        } catch (IllegalArgumentException malformed) {
            // Its message would quote the URL, and so the code.
            throw new OmsValidationException("callbackUrl is not a URL");
        }
        return query;
    }
}
