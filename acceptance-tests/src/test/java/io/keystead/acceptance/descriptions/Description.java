package io.keystead.acceptance.descriptions;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.dataformat.yaml.YAMLMapper;
import io.keystead.testbed.Folders;
import java.io.IOException;
import java.io.UncheckedIOException;

/** A committed OpenAPI or AsyncAPI file. */
record Description(JsonNode root) {
    static Description ofService(String service) {
        return read(service + "-service/src/main/resources/META-INF/openapi.yaml");
    }

    static Description ofServerApi() {
        return read("auth-service/src/main/resources/META-INF/server-openapi.yaml");
    }

    static Description ofEvents() {
        return read("docs/reference/asyncapi.yaml");
    }

    /** The node itself, or what its {@code $ref} names. */
    JsonNode follow(JsonNode node) {
        return node.has("$ref") ? root.requiredAt(node.get("$ref").asText().substring(1)) : node;
    }

    private static Description read(String file) {
        try {
            return new Description(new YAMLMapper()
                    .readTree(Folders.repositoryRoot().resolve(file).toFile()));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
