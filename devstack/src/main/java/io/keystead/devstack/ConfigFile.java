package io.keystead.devstack;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.keystead.devstack.errors.StackException;
import java.io.IOException;
import java.io.InputStream;
import java.io.StringReader;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.yaml.snakeyaml.DumperOptions;
import org.yaml.snakeyaml.DumperOptions.FlowStyle;
import org.yaml.snakeyaml.Yaml;
import org.yaml.snakeyaml.error.MarkedYAMLException;
import org.yaml.snakeyaml.error.YAMLException;
import org.yaml.snakeyaml.nodes.CollectionNode;
import org.yaml.snakeyaml.nodes.MappingNode;
import org.yaml.snakeyaml.nodes.Node;
import org.yaml.snakeyaml.nodes.NodeTuple;
import org.yaml.snakeyaml.nodes.ScalarNode;
import org.yaml.snakeyaml.nodes.SequenceNode;
import org.yaml.snakeyaml.nodes.Tag;

/** The YAML that the services read. It is merged as syntax, so that {@code off} and {@code 0x12} stay as written. */
final class ConfigFile {
    record Overlay(String source, MappingNode root) {
        static Overlay parse(String source, String yaml) {
            try {
                if (new Yaml().compose(new StringReader(yaml)) instanceof MappingNode root) {
                    return new Overlay(source, root);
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

    static final String NAME = "generated-config.yaml";

    /** The lists that are merged item by item, in lower case, each with the setting that names an item. */
    private static final Map<String, String> IDENTIFIED_BY =
            Map.of("projects", "id", "networks", "name", "starknetnetworks", "name", "sponsorship", "network");

    private static final Pattern VARIABLE = Pattern.compile("\\$\\{(\\w+)}");

    private ConfigFile() {}

    /** Each setting gets a line of its own, and anchors are numbered, since two files may use the same name for one. */
    static String with(List<Overlay> overlays) {
        Node merged = merged(overlays);
        for (Node node : nodes(merged)) {
            if (node instanceof CollectionNode<?> collection) {
                collection.setFlowStyle(FlowStyle.BLOCK);
            }
        }
        var anchors = new AtomicInteger();
        var options = new DumperOptions();
        options.setAnchorGenerator(node -> "anchor" + anchors.incrementAndGet());
        var text = new StringWriter();
        new Yaml(options).serialize(merged, text);
        return text.toString();
    }

    static Node merged(List<Overlay> overlays) {
        Node merged = packaged("local-stack.yaml").root();
        for (Overlay overlay : overlays) {
            merged = merge("", merged, overlay.root());
        }
        return merged;
    }

    /** In the order of the text. A node that an alias repeats is listed once. */
    static List<Node> nodes(Node root) {
        var seen = new LinkedHashSet<Node>();
        collect(root, seen);
        return List.copyOf(seen);
    }

    private static void collect(Node node, Set<Node> seen) {
        if (!seen.add(node)) {
            return;
        }
        if (node instanceof SequenceNode sequence) {
            sequence.getValue().forEach(item -> collect(item, seen));
        }
        for (NodeTuple entry : entries(node)) {
            collect(entry.getKeyNode(), seen);
            collect(entry.getValueNode(), seen);
        }
    }

    private static Node merge(String key, Node base, Node over) {
        String identifier = IDENTIFIED_BY.get(key);
        boolean empty = over.getTag().equals(Tag.NULL);
        if (identifier != null && empty && !key.equals("sponsorship")) {
            // The stack cannot run without its own projects and networks, so a heading with no items changes nothing.
            return base;
        }
        if (identifier != null && base instanceof CollectionNode && over instanceof CollectionNode) {
            var items = new LinkedHashMap<String, Node>();
            Stream.concat(items(base), items(over))
                    .forEach(item -> items.merge(field(item, identifier), item, (a, b) -> merge("", a, b)));
            return new SequenceNode(Tag.SEQ, List.copyOf(items.values()), FlowStyle.BLOCK);
        }
        if (base instanceof MappingNode && over instanceof MappingNode) {
            var entries = new LinkedHashMap<String, NodeTuple>();
            Stream.concat(entries(base).stream(), entries(over).stream())
                    .forEach(entry -> entries.merge(
                            name(entry),
                            entry,
                            (a, b) ->
                                    new NodeTuple(a.getKeyNode(), merge(name(a), a.getValueNode(), b.getValueNode()))));
            if (key.equals("relayer") && sets(over, "minbalance") && !sets(over, "funding")) {
                // The stack's own top-ups are sized for the default minimum.
                entries.remove("funding");
                entries.remove("maxkeys");
            }
            return new MappingNode(Tag.MAP, List.copyOf(entries.values()), FlowStyle.BLOCK);
        }
        return over;
    }

    private static boolean sets(Node node, String name) {
        return entries(node).stream().anyMatch(entry -> name(entry).equals(name));
    }

    /** As in the services, one item may stand for a list of one. */
    private static Stream<Node> items(Node node) {
        return node instanceof SequenceNode sequence ? sequence.getValue().stream() : Stream.of(node);
    }

    private static List<NodeTuple> entries(Node node) {
        return node instanceof MappingNode mapping ? mapping.getValue() : List.of();
    }

    /** The value that the services will see. They inherit this process's environment. */
    private static String field(Node item, String name) {
        String written = entries(item).stream()
                .filter(entry -> name(entry).equals(name))
                .map(entry -> text(entry.getValueNode()))
                .findFirst()
                .orElse("");
        return VARIABLE.matcher(written)
                .replaceAll(variable ->
                        Matcher.quoteReplacement(System.getenv().getOrDefault(variable.group(1), variable.group())))
                .strip();
    }

    /** The services read a setting's name in any letter case. */
    private static String name(NodeTuple entry) {
        return text(entry.getKeyNode()).toLowerCase(Locale.ROOT);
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
