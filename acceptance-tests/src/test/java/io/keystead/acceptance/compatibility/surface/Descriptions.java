package io.keystead.acceptance.compatibility.surface;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.dataformat.yaml.YAMLMapper;
import java.io.IOException;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;

/** The routes and events in the OpenAPI and AsyncAPI files. The tests in {@code descriptions} hold those to the code. */
final class Descriptions {
    private static final List<String> VERBS = List.of("get", "post", "put", "patch", "delete");

    private final JsonNode root;
    private final Set<String> lines = new TreeSet<>();

    private Descriptions(JsonNode root) {
        this.root = root;
    }

    static Set<String> routes() throws IOException {
        var lines = new TreeSet<String>();
        for (String service : List.of("auth", "trustlist", "indexer")) {
            lines.addAll(routes(service, read(service + "-service/src/main/resources/META-INF/openapi.yaml")));
        }
        return lines;
    }

    static Set<String> routes(String service, JsonNode file) {
        var description = new Descriptions(file);
        file.get("paths")
                .forEachEntry((path, item) -> VERBS.stream()
                        .filter(item::has)
                        .forEach(verb -> description.addOperation(
                                service, verb.toUpperCase(Locale.ROOT) + " " + path, item, item.get(verb))));
        return description.lines;
    }

    static Set<String> events() throws IOException {
        return events(read("docs/reference/asyncapi.yaml"));
    }

    static Set<String> events(JsonNode file) {
        var description = new Descriptions(file);
        file.get("channels")
                .forEach(channel -> channel.get("messages").forEach(reference -> {
                    JsonNode message = description.follow(reference);
                    for (JsonNode type : message.requiredAt("/payload/properties/type/enum")) {
                        String event = channel.get("address").asText() + " " + type.asText();
                        description.lines.add(event);
                        description.addSchema(
                                event + " data", message.at("/payload/properties/data"), false, List.of());
                    }
                    description.addSchema("every event's headers", message.get("headers"), false, List.of());
                    message.at("/payload/allOf")
                            .forEach(envelope -> description.addSchema("every event", envelope, false, List.of()));
                }));
        return description.lines;
    }

    static JsonNode read(String file) throws IOException {
        return new YAMLMapper().readTree(SourceFiles.at(file).toFile());
    }

    private void addOperation(String service, String route, JsonNode item, JsonNode operation) {
        lines.add(route);
        Stream.concat(
                        item.path("parameters").valueStream(),
                        operation.path("parameters").valueStream())
                .map(this::follow)
                .forEach(parameter -> {
                    String name = parameter.get("in").asText() + " "
                            + parameter.get("name").asText();
                    addSchema(route + " " + name, parameter.path("schema"), true, List.of());
                    if (parameter.path("required").asBoolean()) {
                        lines.add(route + Surface.REQUIRES + name);
                    }
                });
        addContent(route + " request", follow(operation.path("requestBody")), true);
        operation.get("responses").forEachEntry((status, reference) -> {
            JsonNode response = follow(reference);
            lines.add(route + " answers " + status);
            // Nearly every route has the same error replies, which are written out once.
            String name = status.matches("[23]..") ? route + " " + status : service + "-service's errors";
            addContent(name + " reply", response, false);
            response.path("headers").forEachEntry((header, unused) -> lines.add(name + " header " + header));
        });
    }

    private void addContent(String name, JsonNode body, boolean input) {
        body.path("content")
                .forEachEntry((mediaType, content) -> addSchema(
                        mediaType.equals("application/json") ? name : name + "(" + mediaType + ")",
                        content.path("schema"),
                        input,
                        List.of()));
    }

    /** {@code enclosing} are the references being followed, at which a schema that contains itself stops. */
    private void addSchema(String path, JsonNode reference, boolean input, List<String> enclosing) {
        String target = reference.path("$ref").asText();
        if (enclosing.contains(target)) {
            return;
        }
        List<String> within = target.isEmpty()
                ? enclosing
                : Stream.concat(enclosing.stream(), Stream.of(target)).toList();
        JsonNode schema = follow(reference);
        List<String> types = texts(schema.path("type"));
        if (types.isEmpty() || (input && types.contains("object"))) {
            lines.add(path);
        }
        types.forEach(type -> lines.add(path + ": " + type));
        Stream.of("enum", "const")
                .flatMap(key -> texts(schema.path(key)).stream())
                .forEach(value -> lines.add(path + " = " + value));
        for (String field : texts(schema.path("required"))) {
            lines.add(input ? path + Surface.REQUIRES + field : path + " always has " + field);
        }
        schema.path("properties").forEachEntry((field, value) -> addSchema(path + "." + field, value, input, within));
        if (schema.has("items")) {
            addSchema(path + "[]", schema.get("items"), input, within);
        }
        Stream.of("allOf", "oneOf", "anyOf")
                .flatMap(key -> schema.path(key).valueStream())
                .forEach(part -> addSchema(path, part, input, within));
    }

    private static List<String> texts(JsonNode oneOrMany) {
        return oneOrMany.isValueNode()
                ? List.of(oneOrMany.asText())
                : oneOrMany.valueStream().map(JsonNode::asText).toList();
    }

    private JsonNode follow(JsonNode node) {
        return node.has("$ref")
                ? follow(root.requiredAt(node.get("$ref").asText().substring(1)))
                : node;
    }
}
