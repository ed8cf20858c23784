package io.keystead.release.support;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.dataformat.yaml.YAMLMapper;
import io.keystead.testbed.Folders;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.List;

/** What {@code kubectl kustomize} makes of a folder. */
public record Manifests(String text, List<JsonNode> resources) {
    public static final YAMLMapper YAML = new YAMLMapper();

    /** A folder under the checkout's {@code k8s}. */
    public static Manifests of(String folder) {
        return of(Folders.repositoryRoot().resolve("k8s").resolve(folder));
    }

    public static Manifests of(Path folder) {
        String text = Tools.run(Tools.require("kubectl"), "kustomize", folder).succeeded();
        try {
            return new Manifests(
                    text,
                    YAML.readerFor(JsonNode.class).<JsonNode>readValues(text).readAll());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    public static String name(JsonNode resource) {
        return resource.at("/metadata/name").asText();
    }

    public List<JsonNode> all(String kind) {
        return resources.stream()
                .filter(resource -> resource.path("kind").asText().equals(kind))
                .toList();
    }

    public JsonNode get(String kind, String name) {
        return all(kind).stream()
                .filter(resource -> name(resource).equals(name))
                .findFirst()
                .orElseThrow(() -> new AssertionError("There is no " + kind + " named " + name));
    }
}
