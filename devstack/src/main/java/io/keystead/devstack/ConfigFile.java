package io.keystead.devstack;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.keystead.devstack.errors.StackException;
import java.io.IOException;
import java.io.InputStream;
import java.io.StringReader;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.yaml.snakeyaml.Yaml;
import org.yaml.snakeyaml.error.MarkedYAMLException;
import org.yaml.snakeyaml.error.YAMLException;
import org.yaml.snakeyaml.nodes.MappingNode;
import org.yaml.snakeyaml.nodes.Node;
import org.yaml.snakeyaml.nodes.NodeTuple;
import org.yaml.snakeyaml.nodes.ScalarNode;
import org.yaml.snakeyaml.nodes.SequenceNode;

/** The YAML that the services read. It is merged as syntax, so that {@code off} and {@code 0x12} stay as written. */
final class ConfigFile {
    record Overlay(MappingNode root) {
        static Overlay parse(String source, String yaml) {
            try {
                if (new Yaml().compose(new StringReader(yaml)) instanceof MappingNode root) {
                    return new Overlay(root);
                }
                throw new StackException(source + " must hold settings such as projects: or networks:");
            } catch (MarkedYAMLException e) {
                throw new StackException("%s, line %d: not valid YAML (%s)"
                        .formatted(source, e.getProblemMark().getLine() + 1, e.getProblem()));
            } catch (YAMLException e) {
                throw new StackException(source + " is not valid YAML: " + e.getMessage());
            }
        }
    }

    private static final Map<String, String> IDENTIFIED_BY =
            Map.of("projects", "id", "networks", "name", "starknetNetworks", "name", "sponsorship", "network");

    private ConfigFile() {}

    static String with(List<Overlay> overlays) {
        Node merged = packaged("local-stack.yaml").root();
        for (Overlay overlay : overlays) {
            merged = merge("", merged, overlay.root());
        }
        var text = new StringWriter();
        new Yaml().serialize(merged, text);
        return text.toString();
    }

    private static Node merge(String key, Node base, Node over) {
        if (base instanceof MappingNode old && over instanceof MappingNode changes) {
            var entries = new LinkedHashMap<String, NodeTuple>();
            for (NodeTuple entry : Stream.concat(old.getValue().stream(), changes.getValue().stream())
                    .toList()) {
                String name = text(entry.getKeyNode());
                entries.merge(
                        name,
                        entry,
                        (a, b) -> new NodeTuple(a.getKeyNode(), merge(name, a.getValueNode(), b.getValueNode())));
            }
            return new MappingNode(old.getTag(), List.copyOf(entries.values()), old.getFlowStyle());
        }
        String identifier = IDENTIFIED_BY.get(key);
        if (identifier != null && base instanceof SequenceNode old && over instanceof SequenceNode changes) {
            var items = new LinkedHashMap<String, Node>();
            for (Node item : Stream.concat(old.getValue().stream(), changes.getValue().stream())
                    .toList()) {
                items.merge(field(item, identifier), item, (a, b) -> merge("", a, b));
            }
            return new SequenceNode(old.getTag(), List.copyOf(items.values()), old.getFlowStyle());
        }
        return over;
    }

    private static String field(Node item, String name) {
        List<NodeTuple> entries = item instanceof MappingNode mapping ? mapping.getValue() : List.of();
        return entries.stream()
                .filter(entry -> text(entry.getKeyNode()).equals(name))
                .map(entry -> text(entry.getValueNode()))
                .findFirst()
                .orElse("");
    }

    private static String text(Node node) {
        return node instanceof ScalarNode scalar ? scalar.getValue().strip() : "";
    }

    static Overlay packaged(String name) {
        try (InputStream in = Objects.requireNonNull(ConfigFile.class.getResourceAsStream("/" + name))) {
            return Overlay.parse(name, new String(in.readAllBytes(), UTF_8));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
