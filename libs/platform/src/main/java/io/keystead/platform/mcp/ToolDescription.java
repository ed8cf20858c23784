package io.keystead.platform.mcp;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.keystead.platform.json.Json;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.List;

/**
 * What a model is told of a tool.
 *
 * @param spends whether it can move funds. Such a tool takes an idempotency key, so repeating a call does nothing more
 */
public record ToolDescription(
        String title, String description, boolean spends, ObjectNode inputSchema, ObjectNode outputSchema) {
    private static final String FOLDER = "/mcp/";
    private static final String INCLUDE = "$include";

    /** Reads the resource {@code /mcp/NAME.json}. In it, {@code {"$include": "FILE"}} stands for that file of the same folder. */
    public static ToolDescription of(String name) {
        JsonNode file = read(name + ".json");
        return new ToolDescription(
                file.required("title").asText(),
                file.required("description").asText(),
                file.path("spends").asBoolean(),
                (ObjectNode) file.required("inputSchema"),
                (ObjectNode) file.required("outputSchema"));
    }

    /** For a server that fills in these arguments itself. */
    public ToolDescription without(String... arguments) {
        ObjectNode input = inputSchema.deepCopy();
        input.withObjectProperty("properties").remove(List.of(arguments));
        input.withArrayProperty("required").removeIf(name -> List.of(arguments).contains(name.asText()));
        return new ToolDescription(title, description, spends, input, outputSchema);
    }

    private static JsonNode read(String file) {
        try (InputStream resource = requireNonNull(ToolDescription.class.getResourceAsStream(FOLDER + file), file)) {
            JsonNode tree = Json.MAPPER.readTree(resource);
            for (JsonNode place : tree.findParents(INCLUDE)) {
                var including = (ObjectNode) place;
                including.setAll((ObjectNode) read(including.remove(INCLUDE).asText()));
            }
            return tree;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
