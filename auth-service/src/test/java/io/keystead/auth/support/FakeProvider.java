package io.keystead.auth.support;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.nimbusds.jose.JOSEException;
import com.nimbusds.jose.JWSAlgorithm;
import com.nimbusds.jose.JWSHeader;
import com.nimbusds.jose.crypto.ECDSASigner;
import com.nimbusds.jose.jwk.Curve;
import com.nimbusds.jose.jwk.ECKey;
import com.nimbusds.jose.jwk.JWKSet;
import com.nimbusds.jose.jwk.gen.ECKeyGenerator;
import com.nimbusds.jwt.JWTClaimsSet;
import com.nimbusds.jwt.SignedJWT;
import com.sun.net.httpserver.HttpExchange;
import io.keystead.platform.json.Json;
import java.io.IOException;
import java.net.URLDecoder;
import java.time.Instant;
import java.util.Arrays;
import java.util.Base64;
import java.util.Date;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Collectors;

/**
 * OIDC providers with the quirks and faults that mock-oauth2-server cannot show. Each first path segment is one
 * issuer, and its token endpoint answers with the authorization code as the ID token.
 */
public final class FakeProvider extends LoopbackServer {
    public static final String CLIENT_ID = "fake-client";

    public record Exchange(Map<String, String> form, String authorization) {}

    public final Map<String, Exchange> exchangesByCode = new ConcurrentHashMap<>();
    private final Map<String, AtomicInteger> hits = new ConcurrentHashMap<>();
    private final Map<String, ECKey> keys = new ConcurrentHashMap<>();

    public String issuer(String name) {
        return url() + "/" + name;
    }

    public int hits(String path) {
        return hits.getOrDefault(path, new AtomicInteger()).get();
    }

    public void rotateKey(String name) {
        keys.put(name, newKey(UUID.randomUUID().toString()));
    }

    /** Claims that pass every check. */
    public JWTClaimsSet.Builder claims(String name) {
        return new JWTClaimsSet.Builder()
                .issuer(issuer(name))
                .subject(UUID.randomUUID().toString())
                .audience(CLIENT_ID)
                .issueTime(Date.from(Instant.now()))
                .expirationTime(Date.from(Instant.now().plusSeconds(600)));
    }

    public String token(String name, JWTClaimsSet.Builder claims) {
        return token(key(name), claims);
    }

    public static String token(ECKey key, JWTClaimsSet.Builder claims) {
        var token = new SignedJWT(
                new JWSHeader.Builder(JWSAlgorithm.ES256).keyID(key.getKeyID()).build(), claims.build());
        try {
            token.sign(new ECDSASigner(key));
        } catch (JOSEException e) {
            throw new IllegalStateException(e);
        }
        return token.serialize();
    }

    public static ECKey newKey(String id) {
        try {
            return new ECKeyGenerator(Curve.P_256).keyID(id).generate();
        } catch (JOSEException e) {
            throw new IllegalStateException(e);
        }
    }

    public static Map<String, String> form(String encoded) {
        return Arrays.stream(encoded.split("&"))
                .map(field -> field.split("=", 2))
                .collect(Collectors.toMap(
                        field -> URLDecoder.decode(field[0], UTF_8), field -> URLDecoder.decode(field[1], UTF_8)));
    }

    /** On one line. */
    public String pem(String name) {
        try {
            return "-----BEGIN PUBLIC KEY----- "
                    + Base64.getEncoder().encodeToString(key(name).toPublicKey().getEncoded())
                    + " -----END PUBLIC KEY-----";
        } catch (JOSEException e) {
            throw new IllegalStateException(e);
        }
    }

    public ECKey key(String name) {
        return keys.computeIfAbsent(name, absent -> newKey(UUID.randomUUID().toString()));
    }

    @Override
    protected void handle(HttpExchange exchange, String body) throws IOException {
        String path = exchange.getRequestURI().getPath();
        hits.computeIfAbsent(path, absent -> new AtomicInteger()).incrementAndGet();
        String name = path.split("/", -1)[1];
        if (path.endsWith("/jwks")) {
            reply(exchange, 200, new JWKSet(key(name).toPublicJWK()).toString());
        } else if (path.endsWith("/token")) {
            redeem(exchange, form(body));
        } else if (name.equals("moved")) {
            exchange.getResponseHeaders().add("Location", issuer("unlisted") + "/.well-known/openid-configuration");
            reply(exchange, 302, "{}");
        } else {
            reply(exchange, name.equals("down") ? 503 : 200, Json.text(discovery(name)));
        }
    }

    private void redeem(HttpExchange exchange, Map<String, String> form) throws IOException {
        String code = form.get("code");
        exchangesByCode.put(
                code, new Exchange(form, exchange.getRequestHeaders().getFirst("Authorization")));
        switch (code) {
            case "refused" ->
                reply(exchange, 400, "{\"error\":\"invalid_grant\",\"error_description\":\"quoted secret\"}");
            case "no-token" -> reply(exchange, 200, "{\"access_token\":\"a\"}");
            case "html" -> reply(exchange, 200, "<html>");
            case "huge" -> reply(exchange, 200, Json.text(Map.of("id_token", "a".repeat(1 << 20))));
            case "dropped" -> exchange.close();
            default -> reply(exchange, 200, Json.text(Map.of("id_token", code)));
        }
    }

    private Map<String, Object> discovery(String name) {
        String declared = switch (name) {
            case "common" -> url() + "/{tenantid}/v2.0";
            case "impostor" -> issuer("plain");
            default -> issuer(name);
        };
        return Map.of(
                "issuer",
                declared,
                "token_endpoint",
                issuer(name) + "/token",
                "jwks_uri",
                issuer(name) + "/jwks",
                "token_endpoint_auth_methods_supported",
                List.of(name.equals("apple") ? "client_secret_post" : "client_secret_basic"));
    }
}
