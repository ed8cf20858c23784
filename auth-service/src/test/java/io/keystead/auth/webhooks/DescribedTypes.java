package io.keystead.auth.webhooks;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.dataformat.yaml.YAMLMapper;
import io.keystead.testbed.Folders;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;

/** The event types of the AsyncAPI file, which an acceptance test holds to the services' source. */
final class DescribedTypes {
    private DescribedTypes() {}

    record Type(String topic, String name, boolean hasProject) {}

    static List<Type> read() throws IOException {
        JsonNode file = new YAMLMapper()
                .readTree(Folders.repositoryRoot()
                        .resolve("docs/reference/asyncapi.yaml")
                        .toFile());
        List<Type> types = new ArrayList<>();
        for (JsonNode channel : file.get("channels")) {
            for (JsonNode reference : channel.get("messages")) {
                JsonNode payload = follow(file, reference).at("/payload/properties");
                boolean hasProject =
                        follow(file, payload.get("data")).get("properties").has("projectId");
                payload.at("/type/enum")
                        .forEach(name ->
                                types.add(new Type(channel.get("address").asText(), name.asText(), hasProject)));
            }
        }
        return types;
    }

    private static JsonNode follow(JsonNode file, JsonNode node) {
        return node.has("$ref") ? file.at(node.get("$ref").asText().substring(1)) : node;
    }
}
