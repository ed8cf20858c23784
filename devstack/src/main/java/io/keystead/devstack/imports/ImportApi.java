package io.keystead.devstack.imports;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.keystead.devstack.errors.StackException;
import io.keystead.evm.Text;
import java.io.IOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.time.Duration;
import java.util.Base64;
import java.util.List;
import java.util.Map;

/** The two routes of the server API that an import uses. Both are safe to repeat, so a failure that may pass is tried again. */
public final class ImportApi {

    static final int MAX_ROWS = 200;

    private static final Duration TIMEOUT = Duration.ofMinutes(2);
    private static final int MAX_ATTEMPTS = 7;
    private static final long MAX_PAUSE_SECONDS = 60;
    private static final ObjectMapper JSON = new ObjectMapper();

    /** A refusal begins with a field of the request, which the operator knows as a column. */
    private static final Map<String, String> COLUMNS = Map.of(
            "^linked_accounts\\[\\d]\\.address", "email",
            "^linked_accounts\\[\\d]\\.custom_user_id", "id",
            "^linked_accounts ", "the row ",
            "^custom_metadata", "metadata",
            "^wallet\\.address", "address");

    private final HttpClient http =
            HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();
    private final String url;
    private final String authorization;
    private boolean hasAnswered;

    public ImportApi(String url, String project, String serverKey) {
        this.url = url.replaceFirst("/+$", "");
        this.authorization = "Basic " + Base64.getEncoder().encodeToString((project + ":" + serverKey).getBytes(UTF_8));
    }

    /** {@code cause} is empty unless the status is {@code refused}. */
    record Result(String status, String cause) {}

    record Sealed(UserRow row, Recipient.Envelope key) {}

    Recipient recipient() {
        JsonNode answer = post("init", JSON.createObjectNode().put("encryption_type", "HPKE"));
        return new Recipient(answer.path("encryption_public_key").asText());
    }

    /** Asks what would become of the rows, and sends no key. */
    List<Result> check(List<UserRow> rows) {
        return batch(rows.stream().map(ImportApi::withoutKey).toList(), true);
    }

    List<Result> submit(List<Sealed> rows) {
        return batch(rows.stream().map(ImportApi::withKey).toList(), false);
    }

    private static ObjectNode withoutKey(UserRow row) {
        ObjectNode body = JSON.createObjectNode();
        ArrayNode accounts = body.putArray("linked_accounts");
        row.email().ifPresent(email -> accounts.addObject().put("type", "email").put("address", email));
        row.id().ifPresent(id -> accounts.addObject().put("type", "custom_auth").put("custom_user_id", id));
        body.set("custom_metadata", row.metadata());
        body.putObject("wallet").put("address", row.key().address().toString());
        return body.put("never_delegate", row.neverDelegate());
    }

    private static ObjectNode withKey(Sealed sealed) {
        ObjectNode body = withoutKey(sealed.row());
        body.withObjectProperty("wallet")
                .put("encapsulated_key", sealed.key().encapsulatedKey())
                .put("ciphertext", sealed.key().ciphertext());
        return body;
    }

    private List<Result> batch(List<ObjectNode> rows, boolean dryRun) {
        if (rows.isEmpty()) {
            return List.of();
        }
        ObjectNode body = JSON.createObjectNode().put("dry_run", dryRun);
        body.putArray("rows").addAll(rows);
        JsonNode results = post("batch", body).path("results");
        if (results.size() != rows.size()) {
            throw notKeystead(200);
        }
        return results.valueStream()
                .map(result -> new Result(result.path("status").asText(), cause(result.path("error"))))
                .toList();
    }

    private static String cause(JsonNode error) {
        String message = Text.printable(error.path("message").asText(), 400);
        for (Map.Entry<String, String> column : COLUMNS.entrySet()) {
            message = message.replaceFirst(column.getKey(), column.getValue());
        }
        return message;
    }

    private JsonNode post(String route, JsonNode body) {
        HttpRequest request = HttpRequest.newBuilder(URI.create(url + "/server/v1/wallets/import/" + route))
                .timeout(TIMEOUT)
                .header("Authorization", authorization)
                .header("Content-Type", "application/json")
                .POST(HttpRequest.BodyPublishers.ofString(body.toString()))
                .build();
        try {
            return sendUntilAnswered(request);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new StackException("The import was interrupted.", e);
        }
    }

    /** A server that has never answered is probably the wrong one, so that is not waited for. */
    private JsonNode sendUntilAnswered(HttpRequest request) throws InterruptedException {
        for (int attempt = 1; ; attempt++) {
            long pause = 1L << (attempt - 1);
            try {
                HttpResponse<String> response = http.send(request, HttpResponse.BodyHandlers.ofString());
                hasAnswered = true;
                if ((response.statusCode() < 500 && response.statusCode() != 429) || attempt == MAX_ATTEMPTS) {
                    return read(response);
                }
                pause = response.headers()
                        .firstValue("Retry-After")
                        .filter(seconds -> seconds.matches("\\d{1,9}"))
                        .map(Long::parseLong)
                        .filter(asked -> asked > 1)
                        .orElse(pause);
            } catch (IOException e) {
                if (!hasAnswered || attempt == MAX_ATTEMPTS) {
                    throw new StackException(
                            "Keystead did not answer at " + url + " ("
                                    + e.getClass().getSimpleName() + ").",
                            e);
                }
            }
            Thread.sleep(1000 * Math.min(pause, MAX_PAUSE_SECONDS));
        }
    }

    private JsonNode read(HttpResponse<String> response) {
        try {
            JsonNode body = JSON.readTree(response.body());
            if (body.has("results") || body.has("encryption_public_key")) {
                return body;
            }
            throw body.has("message") ? new StackException(cause(body)) : notKeystead(response.statusCode());
        } catch (JsonProcessingException e) {
            throw notKeystead(response.statusCode());
        }
    }

    private StackException notKeystead(int status) {
        return new StackException(url + " answered with the status " + status + ", and not as Keystead does.");
    }
}
