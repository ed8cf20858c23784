package io.keystead.evm.node;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.MissingNode;
import io.vertx.core.buffer.Buffer;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;

/** A node's HTTP reply, read as JSON-RPC. Every method throws a NodeException unless the reply holds what it asks for. */
record Reply(int status, Buffer body, UnaryOperator<String> redact) {
    private static final ObjectMapper JSON = new ObjectMapper();
    private static final int MAX_QUOTED_BYTES = 2048;

    JsonNode result(String method) {
        return read(method, tree()).value();
    }

    /** The unparsed body. To check for an error, a successful reply is parsed only up to the start of its result. */
    Buffer raw(String method) {
        if (status != 200 || !startsWithStructuredResult()) {
            read(method, tree()).value();
        }
        return body;
    }

    /** The answers to requests whose ids were their positions. Nodes may answer in any order. */
    List<RpcResult> results(List<RpcRequest> requests) {
        JsonNode answers = tree();
        if (!answers.isArray()) {
            throw error(requests.get(0).method(), answers);
        }
        Map<String, JsonNode> byId = new HashMap<>();
        answers.forEach(answer -> byId.put(answer.path("id").asText(), answer));
        List<RpcResult> results = new ArrayList<>(requests.size());
        for (int id = 0; id < requests.size(); id++) {
            JsonNode answer = byId.get(Integer.toString(id));
            if (answer == null) {
                // Geth refuses a batch that is too long with a single error inside an array.
                throw error(
                        requests.get(id).method(), answers.size() == 1 ? answers.path(0) : MissingNode.getInstance());
            }
            results.add(read(requests.get(id).method(), answer));
        }
        return results;
    }

    /** Only a refusal becomes a result. Any other failure is thrown, so that the exchange is tried again. */
    private RpcResult read(String method, JsonNode answer) {
        if (answer.has("result") && !answer.hasNonNull("error")) {
            return RpcResult.of(answer.path("result"));
        }
        NodeException error = error(method, answer);
        if (error.kind() != NodeException.Kind.REFUSED) {
            throw error;
        }
        return RpcResult.failed(error);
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
