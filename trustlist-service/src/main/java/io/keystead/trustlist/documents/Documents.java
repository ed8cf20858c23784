package io.keystead.trustlist.documents;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.databind.JsonNode;
import io.keystead.evm.Text;
import io.keystead.platform.config.YamlSyntax;
import io.keystead.platform.errors.Reason;
import io.keystead.platform.json.Json;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.yaml.snakeyaml.LoaderOptions;
import org.yaml.snakeyaml.composer.Composer;
import org.yaml.snakeyaml.error.MarkedYAMLException;
import org.yaml.snakeyaml.error.YAMLException;
import org.yaml.snakeyaml.nodes.MappingNode;
import org.yaml.snakeyaml.nodes.Node;
import org.yaml.snakeyaml.nodes.NodeTuple;
import org.yaml.snakeyaml.nodes.ScalarNode;
import org.yaml.snakeyaml.nodes.SequenceNode;
import org.yaml.snakeyaml.nodes.Tag;
import org.yaml.snakeyaml.resolver.Resolver;

/** Reads YAML and JSON into {@link Document}s, within limits that also hold once YAML's aliases are expanded. */
public final class Documents {
    public static final int MAX_BYTES = 16 * 1024 * 1024;
    public static final int MAX_VALUES = 400_000;

    /** SnakeYAML takes quadratic time in the length of one word or comment. */
    private static final int MAX_YAML_LINE = 1024 * 1024;

    private static final int MAX_DEPTH = 16;
    private static final int MAX_VALUE_LENGTH = 2000;
    private static final int MAX_NAME_LENGTH = 64;
    private static final int MAX_CHARACTERS = MAX_BYTES;

    private int values;
    private int characters;

    private Documents() {}

    public static Document parse(byte[] file) {
        String text = TextFiles.decode(file);
        if (text.isBlank()) {
            throw Document.refusal(Reason.INVALID_REQUEST, 1, "the body is empty");
        }
        // JSON is not quite YAML: it may be indented with tabs, and has escapes of its own.
        if (text.stripLeading().startsWith("{") || text.stripLeading().startsWith("[")) {
            try (JsonParser json = Json.MAPPER.createParser(text)) {
                json.disable(JsonParser.Feature.STRICT_DUPLICATE_DETECTION).nextToken();
                Document document = new Documents().read(json, "", 0);
                if (json.nextToken() == null) {
                    return document;
                }
            } catch (JsonProcessingException notJson) {
                return yaml(text);
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        }
        return yaml(text);
    }

    /** A part of a request that was read as plain JSON, whose lines are no longer known. */
    public static Document of(String path, @Nullable JsonNode value) {
        if (value == null) {
            return new Document(path, 0, null, null, null);
        }
        try (JsonParser json = value.traverse()) {
            json.nextToken();
            return new Documents().read(json, path, 0);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static Document yaml(String text) {
        if (text.lines().anyMatch(line -> line.length() > MAX_YAML_LINE)) {
            throw Document.refusal(
                    Reason.INVALID_REQUEST, 0, "not valid JSON, and as YAML it has a line longer than 1 MiB");
        }
        LoaderOptions options = new LoaderOptions();
        options.setCodePointLimit(MAX_BYTES);
        options.setMaxAliasesForCollections(MAX_VALUES);
        options.setNestingDepthLimit(2 * MAX_DEPTH);
        try {
            Node root = new Composer(new BoundedYamlParser(text, options), new Resolver(), options).getSingleNode();
            return root == null ? new Document("", 1, null, null, null) : new Documents().read(root, "", 0, 1);
        } catch (MarkedYAMLException e) {
            YamlSyntax syntax = YamlSyntax.of(e, text);
            throw Document.refusal(
                    Reason.INVALID_REQUEST,
                    syntax.line(),
                    "not valid YAML or JSON: " + Text.printable(syntax.problem(), 300));
        } catch (YAMLException e) {
            throw Document.refusal(
                    Reason.INVALID_REQUEST,
                    0,
                    "not valid YAML or JSON: " + Text.printable(String.valueOf(e.getMessage()), 200));
        }
    }

    private Document read(Node node, String path, int depth, int line) {
        count(path, line, depth);
        if (node instanceof MappingNode mapping) {
            Map<String, Document> fields = new LinkedHashMap<>();
            for (NodeTuple field : mapping.getValue()) {
                int fieldLine = lineOf(field.getKeyNode());
                String name = name(field.getKeyNode() instanceof ScalarNode key ? key.getValue() : "", fieldLine);
                put(fields, name, read(field.getValueNode(), Document.child(path, name), depth + 1, fieldLine));
            }
            return new Document(path, line, null, null, fields);
        }
        if (node instanceof SequenceNode sequence) {
            List<Document> items = new ArrayList<>();
            for (Node item : sequence.getValue()) {
                items.add(read(item, path + "[" + items.size() + "]", depth + 1, lineOf(item)));
            }
            return new Document(path, line, null, items, null);
        }
        return scalar(path, line, node instanceof ScalarNode s && !s.getTag().equals(Tag.NULL) ? s.getValue() : null);
    }

    private Document read(JsonParser json, String path, int depth) throws IOException {
        int line = Math.max(0, json.currentTokenLocation().getLineNr());
        count(path, line, depth);
        if (json.hasToken(JsonToken.START_OBJECT)) {
            Map<String, Document> fields = new LinkedHashMap<>();
            while (json.nextToken() == JsonToken.FIELD_NAME) {
                String name = name(json.currentName(), line);
                json.nextToken();
                put(fields, name, read(json, Document.child(path, name), depth + 1));
            }
            return new Document(path, line, null, null, fields);
        }
        if (json.hasToken(JsonToken.START_ARRAY)) {
            List<Document> items = new ArrayList<>();
            while (json.nextToken() != JsonToken.END_ARRAY) {
                items.add(read(json, path + "[" + items.size() + "]", depth + 1));
            }
            return new Document(path, line, null, items, null);
        }
        return scalar(path, line, json.hasToken(JsonToken.VALUE_NULL) ? null : json.getText());
    }

    private Document scalar(String path, int line, @Nullable String written) {
        String text = written == null ? null : Text.trim(written);
        Document scalar = new Document(path, line, text, null, null);
        if (text != null) {
            characters += text.length();
            if (text.length() > MAX_VALUE_LENGTH) {
                throw scalar.problem("is longer than " + MAX_VALUE_LENGTH + " characters");
            }
            if (!isPlain(text)) {
                throw scalar.problem("holds a line break, or a control or invisible character");
            }
        }
        return scalar;
    }

    private void count(String path, int line, int depth) {
        if (depth > MAX_DEPTH || ++values > MAX_VALUES || characters > MAX_CHARACTERS) {
            throw new Document(path, line, null, null, null)
                    .problem("is past the limit of %d levels, %d values or %d characters"
                            .formatted(MAX_DEPTH, MAX_VALUES, MAX_CHARACTERS));
        }
    }

    private static String name(String written, int line) {
        String name = Text.trim(written);
        if (name.isEmpty() || name.length() > MAX_NAME_LENGTH || !isPlain(name)) {
            throw Document.refusal(
                    Reason.INVALID_REQUEST,
                    line,
                    "a field's name must be 1 to " + MAX_NAME_LENGTH + " visible characters");
        }
        return name;
    }

    /** Joiners are part of ordinary words and emoji. Other format characters can reorder or hide what is shown. */
    private static boolean isPlain(String text) {
        return text.codePoints().allMatch(c -> switch (Character.getType(c)) {
            case Character.CONTROL, Character.SURROGATE -> false;
            case Character.FORMAT -> c == 0x200C || c == 0x200D;
            default -> true;
        });
    }

    private static void put(Map<String, Document> fields, String name, Document value) {
        if (fields.put(name.toLowerCase(Locale.ROOT), value) != null) {
            throw value.problem("is given twice");
        }
    }

    private static int lineOf(Node node) {
        return node.getStartMark().getLine() + 1;
    }
}
