package io.keystead.auth.server;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.keystead.auth.secrets.AuthSecret;
import io.keystead.auth.support.Answer;
import io.keystead.auth.support.AuthResource;
import io.keystead.auth.support.ServiceFixture;
import io.keystead.platform.config.Secret;
import io.keystead.platform.json.Json;
import java.net.http.HttpRequest;
import java.util.Base64;
import java.util.List;
import java.util.Map;

/** Makes server keys as the operator does, and calls the server API with them. */
public abstract class ServerFixture extends ServiceFixture {
    private static final String OPERATOR =
            "Bearer " + new AuthSecret(new Secret(AuthResource.SECRET)).deriveText("operator", "server keys");

    protected record Held(String project, String id, String secret) {
        public static Held of(String project, Answer made) {
            return new Held(
                    project,
                    made.ok().get("id").asText(),
                    made.ok().get("secret").asText());
        }
    }

    protected Answer asOperator(String path, Map<String, ?> body) {
        return Answer.to(get("/q/" + path)
                .header("Authorization", OPERATOR)
                .POST(HttpRequest.BodyPublishers.ofString(Json.text(body))));
    }

    protected Held firstKey(String project, String... scopes) {
        return Held.of(
                project,
                asOperator("projects/" + project + "/server-keys", Map.of("name", "First", "scopes", List.of(scopes))));
    }

    protected HttpRequest.Builder request(Held key, String method, String path, String body) {
        return get("/server/v1" + path)
                .header("Authorization", basic(key.project() + ":" + key.secret()))
                .method(method, HttpRequest.BodyPublishers.ofString(body));
    }

    protected Answer read(Held key, String path) {
        return Answer.to(request(key, "GET", path, ""));
    }

    protected Answer post(Held key, String path, Map<String, ?> body) {
        return Answer.to(request(key, "POST", path, Json.text(body)));
    }

    protected static String basic(String credentials) {
        return "Basic " + Base64.getEncoder().encodeToString(credentials.getBytes(UTF_8));
    }
}
