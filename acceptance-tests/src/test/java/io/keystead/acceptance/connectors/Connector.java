package io.keystead.acceptance.connectors;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import io.keystead.acceptance.dsl.Keystead;
import io.keystead.acceptance.dsl.Reply;
import io.keystead.acceptance.dsl.Request;
import io.keystead.acceptance.dsl.User;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URLEncoder;
import java.time.Instant;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.stream.Collectors;

/** A registered OAuth client. Each {@code changes} is names and values in turn, which replace a good request's. */
public record Connector(Keystead keystead, String id, String redirectUri) {
    /** The example of RFC 7636, appendix B. */
    static final String VERIFIER = "dBjftJeZ4CVP-mB92K27uhbUJU1p1r_wW1gFWFOEjXk";

    static final String CHALLENGE = "E9Melhoa2OwvFrEMTJguCHaoeK1t8URWbuGJSstw-cM";

    public static Connector register(Keystead keystead, String redirectUri) {
        Reply reply =
                registration(UUID.randomUUID().toString(), List.of(redirectUri)).sendTo(keystead.url());
        assertThat(reply.status()).as(reply.body()).isEqualTo(201);
        return new Connector(keystead, json(reply).get("client_id").asText(), redirectUri);
    }

    static Request registration(String name, List<String> redirectUris) {
        return Request.post("/agent/oauth/register", Map.of("client_name", name, "redirect_uris", redirectUris));
    }

    String query(String... changes) {
        return encode(
                Map.of(
                        "response_type",
                        "code",
                        "client_id",
                        id,
                        "redirect_uri",
                        redirectUri,
                        "code_challenge",
                        CHALLENGE,
                        "code_challenge_method",
                        "S256",
                        "resource",
                        keystead.url() + "/agent/mcp"),
                changes);
    }

    Reply authorize(String... changes) {
        return Request.get("/agent/oauth/authorize?" + query(changes)).sendTo(keystead.url());
    }

    /** What the wallet page sends when the user agrees. */
    Reply consent(User user, String... changes) {
        Map<String, Object> body = Map.of(
                "request", query(changes),
                "walletId", user.walletId(),
                "network", "local",
                "expiresAt", Instant.now().plusSeconds(3600).toString(),
                "spendLimits", List.of(Map.of("token", "native", "amount", "1000")));
        return user.device().request("AuthorizeAgent", body).sendTo(keystead.url());
    }

    String code(User user, String... changes) {
        return consent(user, changes).ok().get("redirectUrl").asText().replaceFirst(".*[?&]code=([^&]+).*", "$1");
    }

    Request redemption(String code, String... changes) {
        return form(
                "token",
                Map.of(
                        "grant_type", "authorization_code",
                        "client_id", id,
                        "code", code,
                        "code_verifier", VERIFIER,
                        "redirect_uri", redirectUri),
                changes);
    }

    public JsonNode connect(User user, String... changes) {
        return redemption(code(user, changes)).sendTo(keystead.url()).ok();
    }

    public Request refresh(JsonNode tokens, String... changes) {
        String token = tokens.get("refresh_token").asText();
        return form("token", Map.of("grant_type", "refresh_token", "client_id", id, "refresh_token", token), changes);
    }

    Request revocation(String token) {
        return form("revoke", Map.of("client_id", id, "token", token));
    }

    /** The status with which the MCP server at {@code path} answers the access token. */
    public int statusAt(String path, JsonNode tokens) {
        return Request.post(path, """
                        {"jsonrpc": "2.0", "id": 1, "method": "initialize", "params": {"protocolVersion": "2025-11-25",
                         "capabilities": {}, "clientInfo": {"name": "test", "version": "1"}}}""")
                .with("Accept", "application/json, text/event-stream")
                .with("Authorization", "Bearer " + tokens.get("access_token").asText())
                .sendTo(keystead.url())
                .status();
    }

    static JsonNode json(Reply reply) {
        try {
            return new ObjectMapper().readTree(reply.body());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static Request form(String endpoint, Map<String, String> fields, String... changes) {
        return Request.post("/agent/oauth/" + endpoint, encode(fields, changes))
                .with("Content-Type", "application/x-www-form-urlencoded");
    }

    private static String encode(Map<String, String> fields, String... changes) {
        var all = new LinkedHashMap<>(fields);
        for (int i = 0; i < changes.length; i += 2) {
            all.put(changes[i], changes[i + 1]);
        }
        return all.entrySet().stream()
                .map(field -> field.getKey() + "=" + URLEncoder.encode(field.getValue(), UTF_8))
                .collect(Collectors.joining("&"));
    }
}
