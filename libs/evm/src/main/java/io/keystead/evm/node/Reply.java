package io.keystead.evm.node;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.MissingNode;
import io.vertx.core.buffer.Buffer;
import java.io.IOException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** A node's HTTP reply, read as JSON-RPC. */
record Reply(int status, Buffer body, @Nullable Duration retryAfter, UnaryOperator<String> redact) {
    private static final ObjectMapper JSON = new ObjectMapper();
    private static final int MAX_QUOTED_BYTES = 2048;

    /** The unparsed body. To check for an error, a successful reply is parsed only up to the start of its result. */
    Buffer raw(String method) {
        if (status != 200 || !startsWithStructuredResult()) {
            read(method, tree()).value();
        }
        return body;
    }

    /**
     * The answers to requests whose ids were their positions, with errors of every kind. Nodes may answer in any order.
     * A reply that answers the HTTP request as a whole is thrown.
     */
    List<RpcResult> results(List<String> methods) {
        JsonNode answers = tree();
        // Geth and Erigon refuse a batch that is too long with a single error inside an array.
        JsonNode only = answers.isArray() && answers.size() == 1 ? answers.path(0) : answers;
        if (methods.size() == 1 && (only.has("result") || only.hasNonNull("id"))) {
            return List.of(read(methods.get(0), only));
        }
        if (!answers.isArray() || only.hasNonNull("error")) {
            throw error(methods.get(0), only);
        }
        Map<String, JsonNode> byId = new HashMap<>();
        answers.forEach(answer -> byId.put(answer.path("id").asText(), answer));
        // A gateway may give the calls that it turns away errors without ids.
        JsonNode unnamed = byId.getOrDefault("", byId.getOrDefault("null", MissingNode.getInstance()));
        List<RpcResult> results = new ArrayList<>(methods.size());
        for (int id = 0; id < methods.size(); id++) {
            JsonNode answer = byId.get(Integer.toString(id));
            results.add(answer == null ? unanswered(methods.get(id), unnamed) : read(methods.get(id), answer));
        }
        return results;
    }

    private RpcResult read(String method, JsonNode answer) {
        return answer.has("result") && !answer.hasNonNull("error")
                ? RpcResult.of(answer.path("result"))
                : RpcResult.failed(error(method, answer));
    }

    /** An error without an id may be about another request, so it never counts as this one's refusal. */
    private RpcResult unanswered(String method, JsonNode unnamed) {
        NodeException error =
                error(method, unnamed.has("code") ? JSON.createObjectNode().set("error", unnamed) : unnamed);
        return RpcResult.failed(
                NodeException.isRefusal(error) && !NodeErrors.isAboutBatchSize(error)
                        ? NodeException.malformed("a JSON-RPC answer to each request")
                        : error);
    }

    private NodeException error(String method, JsonNode answer) {
        if (answer.hasNonNull("error")) {
            JsonNode error = answer.path("error");
            String message =
                    error.isTextual() ? error.asText() : error.path("message").asText();
            return NodeErrors.classify(method, status, error, redact.apply(message));
        }
        if (status == 200) {
            return NodeException.malformed("a JSON-RPC answer to each request");
        }
        String text = body.getString(0, Math.min(body.length(), MAX_QUOTED_BYTES), "UTF-8");
        return NodeErrors.classify(
                method, status, MissingNode.getInstance(), "HTTP " + status + " " + redact.apply(text));
    }

    private JsonNode tree() {
        try {
            return JSON.readTree(body.getBytes());
        } catch (IOException notJson) {
            return MissingNode.getInstance();
        }
    }

    private boolean startsWithStructuredResult() {
        try (JsonParser parser = JSON.createParser(body.getBytes(0, Math.min(body.length(), MAX_QUOTED_BYTES)))) {
            if (parser.nextToken() != JsonToken.START_OBJECT) {
                return false;
            }
            while (parser.nextToken() == JsonToken.FIELD_NAME) {
                String field = parser.currentName();
                if (parser.nextToken().isStructStart()) {
                    return field.equals("result");
                }
            }
            return false;
        } catch (IOException notJson) {
            return false;
        }
    }
}
