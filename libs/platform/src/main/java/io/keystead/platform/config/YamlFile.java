package io.keystead.platform.config;

import io.keystead.evm.InvalidValueException;
import java.io.IOException;
import java.io.Reader;
import java.io.StringReader;
import java.io.StringWriter;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.RecordComponent;
import java.lang.reflect.Type;
import java.nio.charset.CharacterCodingException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.yaml.snakeyaml.Yaml;
import org.yaml.snakeyaml.error.MarkedYAMLException;
import org.yaml.snakeyaml.error.YAMLException;
import org.yaml.snakeyaml.nodes.MappingNode;
import org.yaml.snakeyaml.nodes.Node;
import org.yaml.snakeyaml.nodes.NodeTuple;
import org.yaml.snakeyaml.nodes.ScalarNode;
import org.yaml.snakeyaml.nodes.SequenceNode;
import org.yaml.snakeyaml.nodes.Tag;
import org.yaml.snakeyaml.reader.UnicodeReader;

/**
 * Reads a YAML file into records. A component is required unless it is {@link Nullable} or has a {@link Default}.
 * {@code ${NAME}} in a value is an environment variable. An error gives the line and the setting, never the value.
 */
public final class YamlFile {
    private static final Pattern VARIABLE = Pattern.compile("\\$\\{(\\w+)}");

    private final String source;
    private final Map<String, String> variables;
    /** Defaults that depend on a network's chain id, by the setting's whole path. They win over {@link Default}. */
    private final Map<String, String> chainDefaults = new HashMap<>();

    YamlFile(String source, Map<String, String> variables) {
        this.source = source;
        this.variables = variables;
    }

    public static <T extends Record> T read(Path file, Class<T> type) {
        return new YamlFile(file.toString(), System.getenv()).read(textOf(file), type);
    }

    static String textOf(Path file) {
        try (Reader reader = new UnicodeReader(Files.newInputStream(file))) {
            var text = new StringWriter();
            reader.transferTo(text);
            return text.toString();
        } catch (CharacterCodingException e) {
            throw new InvalidConfigException(file + " is not UTF-8 or UTF-16 text");
        } catch (IOException e) {
            throw new InvalidConfigException(
                    file + " cannot be read (" + e.getClass().getSimpleName() + ")");
        }
    }

    public static <T extends Record> T parse(String yaml, Class<T> type) {
        return new YamlFile("The YAML", Map.of()).read(yaml, type);
    }

    <T extends Record> T read(String text, Class<T> type) {
        try {
            Node root = new Yaml().compose(new StringReader(text));
            if (root == null) {
                throw new InvalidConfigException(source + " is empty");
            }
            return type.cast(value(root, type, ""));
        } catch (MarkedYAMLException e) {
            YamlSyntax syntax = YamlSyntax.of(e, text);
            throw new InvalidConfigException(
                    "%s, line %d: not valid YAML (%s)".formatted(source, syntax.line(), syntax.problem()));
        } catch (YAMLException e) {
            throw new InvalidConfigException(source + " is not valid YAML");
        }
    }

    private Object value(Node node, Type type, String path) {
        if (type instanceof ParameterizedType list) {
            List<Node> items = node instanceof SequenceNode sequence ? sequence.getValue() : List.of(node);
            return IntStream.range(0, items.size())
                    .mapToObj(i -> value(items.get(i), list.getActualTypeArguments()[0], path + "[" + i + "]"))
                    .toList();
        }
        Class<?> plain = (Class<?>) type;
        if (plain.isRecord()) {
            return record(node, plain, path);
        }
        if (!(node instanceof ScalarNode scalar) || isAbsent(node)) {
            throw problem(node, path, "must be a single value");
        }
        try {
            return YamlScalars.parse(expand(scalar.getValue()).strip(), plain);
        } catch (InvalidConfigException e) {
            throw problem(node, path, e.getMessage());
        } catch (InvalidValueException e) {
            throw problem(node, path, e.problem());
        }
    }

    private Object record(Node node, Class<?> type, String path) {
        RecordComponent[] components = type.getRecordComponents();
        Map<String, Node> given = settings(
                node, Arrays.stream(components).map(RecordComponent::getName).toList(), path);
        Object[] values = new Object[components.length];
        for (int i = 0; i < components.length; i++) {
            RecordComponent component = components[i];
            String setting = child(path, component.getName());
            Node value = given.get(component.getName());
            Default fallback = component.getAnnotation(Default.class);
            if (value != null && !isAbsent(value)) {
                values[i] = value(value, component.getGenericType(), setting);
            } else if (fallback != null) {
                String text = chainDefaults.getOrDefault(setting, fallback.value());
                values[i] = value(new Yaml().compose(new StringReader(text)), component.getGenericType(), setting);
            } else if (!component.getAnnotatedType().isAnnotationPresent(Nullable.class)) {
                throw problem(node, setting, "is required");
            }
            if (type == Network.class && component.getName().equals("chainId") && values[i] instanceof Long chainId) {
                BuiltInNetworks.defaultsOf(chainId).forEach((name, text) -> chainDefaults.put(child(path, name), text));
            }
        }
        try {
            var constructor = type.getDeclaredConstructor(
                    Arrays.stream(components).map(RecordComponent::getType).toArray(Class<?>[]::new));
            constructor.setAccessible(true);
            return constructor.newInstance(values);
        } catch (ReflectiveOperationException e) {
            if (e instanceof InvocationTargetException && e.getCause() instanceof InvalidConfigException invalid) {
                throw problem(node, path.isEmpty() ? "" : path + ":", invalid.getMessage());
            }
            throw new IllegalStateException(e);
        }
    }

    private Map<String, Node> settings(Node node, List<String> known, String path) {
        if (!(node instanceof MappingNode mapping)) {
            throw problem(node, path, "must hold settings of the form name: value");
        }
        Map<String, Node> settings = new HashMap<>();
        for (NodeTuple entry : mapping.getValue()) {
            String written = entry.getKeyNode() instanceof ScalarNode key ? key.getValue() : "";
            // The error quotes the key only if it is a plain word: a secret pasted in the wrong place can end up as a
            // key.
            String name = known.stream()
                    .filter(written::equalsIgnoreCase)
                    .findFirst()
                    .orElseThrow(() -> problem(
                            entry.getKeyNode(),
                            child(path, written.matches("[a-zA-Z_-]{1,30}") ? written : "?"),
                            "is not a setting. These are: " + String.join(", ", known)));
            if (settings.put(name, entry.getValueNode()) != null) {
                throw problem(entry.getKeyNode(), child(path, name), "is set twice");
            }
        }
        return settings;
    }

    private String expand(String text) {
        return VARIABLE.matcher(text).replaceAll(match -> {
            String value = variables.get(match.group(1));
            if (value == null) {
                throw new InvalidConfigException("needs the environment variable " + match.group(1));
            }
            return Matcher.quoteReplacement(value);
        });
    }

    private static boolean isAbsent(Node node) {
        return node.getTag().equals(Tag.NULL);
    }

    private static String child(String path, String name) {
        return path.isEmpty() ? name : path + "." + name;
    }

    private InvalidConfigException problem(Node node, String path, @Nullable String problem) {
        return new InvalidConfigException(
                "%s, line %d: %s".formatted(source, node.getStartMark().getLine() + 1, (path + " " + problem).strip()));
    }
}
