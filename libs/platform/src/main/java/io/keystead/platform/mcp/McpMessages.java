package io.keystead.platform.mcp;

import static java.util.Objects.requireNonNullElse;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.keystead.platform.errors.ApiException;
import io.keystead.platform.framework.RequestBodies;
import io.keystead.platform.json.Json;
import io.vertx.core.buffer.Buffer;
import io.vertx.ext.web.RoutingContext;
import org.jspecify.annotations.Nullable;

/**
 * Validates each message before the MCP library sees it, because on a missing or mistyped field the library fails or
 * never answers. Only the methods that this server supports are forwarded, each rebuilt from its checked fields.
 */
final class McpMessages {
    private static final String VERSION = "2.0";
    private static final int METHOD_NOT_FOUND = -32601;

    private McpMessages() {}

    record Envelope(String jsonrpc, @Nullable JsonNode id, String method) {}

    record Request(
            String jsonrpc,
            JsonNode id,
            String method,
            @Nullable Record params) {}

    record ErrorResponse(String jsonrpc, JsonNode id, RpcError error) {}

    record RpcError(int code, String message) {}

    record Initialize(InitializeParams params) {}

    record InitializeParams(String protocolVersion, Client clientInfo) {}

    record Client(String name, String version) {}

    record SetLevel(Level params) {}

    record Level(String level) {}

    record ToolCall(Tool params) {}

    record Tool(String name, @Nullable JsonNode arguments) {}

    static void validate(RoutingContext context) {
        byte[] body =
                requireNonNullElse(context.body().buffer(), Buffer.buffer()).getBytes();
        Envelope message = Json.read(body, Envelope.class);
        if (!message.jsonrpc().equals(VERSION)) {
            throw ApiException.invalid("jsonrpc", "must be " + VERSION);
        }
        JsonNode id = message.id();
        if (id == null || id.isNull()) {
            // A notification is about a session, and the server keeps none.
            context.response().setStatusCode(202).end();
            return;
        }
        if (!id.isTextual() && !id.isIntegralNumber()) {
            throw ApiException.invalid("id", "must be a string or a whole number");
        }
        switch (message.method()) {
            case "ping", "tools/list" -> forward(context, id, message, null);
            case "initialize" ->
                forward(context, id, message, Json.read(body, Initialize.class).params());
            case "logging/setLevel" ->
                forward(context, id, message, Json.read(body, SetLevel.class).params());
            case "tools/call" ->
                forward(
                        context,
                        id,
                        message,
                        withoutNulls(Json.read(body, ToolCall.class).params()));
            default ->
                context.response()
                        .putHeader("Content-Type", "application/json")
                        .end(Json.text(new ErrorResponse(
                                VERSION, id, new RpcError(METHOD_NOT_FOUND, "This server has only tools."))));
        }
    }

    private static void forward(RoutingContext context, JsonNode id, Envelope message, @Nullable Record params) {
        var request = new Request(VERSION, id, message.method(), params);
        RequestBodies.replace(context, Buffer.buffer(Json.bytes(request)));
        context.next();
    }

    /** Models often write null for an argument that they mean to leave out. */
    private static Tool withoutNulls(Tool call) {
        JsonNode given = call.arguments();
        ObjectNode arguments = Json.MAPPER.createObjectNode();
        if (given instanceof ObjectNode object) {
            arguments.setAll(object.removeNulls());
        } else if (given != null && !given.isNull()) {
            throw ApiException.invalid("params.arguments", "must be an object");
        }
        return new Tool(call.name(), arguments);
    }
}
