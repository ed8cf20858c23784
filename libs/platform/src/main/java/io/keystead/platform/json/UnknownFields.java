package io.keystead.platform.json;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.annotation.JsonAlias;
import com.fasterxml.jackson.annotation.JsonIgnoreProperties;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonStreamContext;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.databind.JavaType;
import com.fasterxml.jackson.databind.introspect.AnnotatedParameter;
import com.fasterxml.jackson.databind.introspect.BeanPropertyDefinition;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Finds the fields of a request that its record has no component for. A field whose value is null counts as absent, and
 * a record accepts a field on purpose with {@code @JsonIgnoreProperties("name")}.
 */
public final class UnknownFields {
    static final int MAX_LISTED = 20;
    static final int MAX_PATH_LENGTH = 100;

    /** Ends a path that was cut, and is the last entry of a list that was cut. */
    static final String CUT = "...";

    private static final Shape FREE_FORM = new Shape(null, null);
    private static final Map<Class<?>, Map<String, Supplier<Shape>>> RECORDS = new ConcurrentHashMap<>();

    private final List<String> found = new ArrayList<>();

    private UnknownFields() {}

    /**
     * What a value may hold. An array has the shape of its elements.
     *
     * @param fields the fields of a record. Their shapes are looked up on use, since a record may contain itself
     * @param values the shape of a map's values
     */
    private record Shape(
            @Nullable Map<String, Supplier<Shape>> fields,
            @Nullable Shape values) {}

    /**
     * Returns paths such as {@code spendLimits[0].period}, in the body's order. They are safe in a header or a log line:
     * in a name, everything but ASCII letters, digits, {@code _}, {@code -} and {@code $} is percent-encoded. Malformed
     * JSON has no unknown fields, and is left for {@link Json#read} to explain.
     */
    public static List<String> in(byte[] body, Class<?> type) {
        var search = new UnknownFields();
        try (JsonParser parser = Json.MAPPER.createParser(body)) {
            parser.nextToken();
            search.visit(parser, shapeOf(Json.MAPPER.constructType(type)));
        } catch (IOException malformed) {
            return List.of();
        }
        return search.found;
    }

    private void visit(JsonParser parser, Shape shape) throws IOException {
        if (shape.equals(FREE_FORM)) {
            parser.skipChildren();
        } else if (parser.isExpectedStartArrayToken()) {
            while (parser.nextToken() != JsonToken.END_ARRAY) {
                visit(parser, shape);
            }
        } else if (parser.isExpectedStartObjectToken()) {
            while (parser.nextToken() == JsonToken.FIELD_NAME) {
                visitField(parser, shape);
            }
        }
    }

    private void visitField(JsonParser parser, Shape parent) throws IOException {
        JsonStreamContext position = parser.getParsingContext();
        Supplier<Shape> known =
                parent.fields() == null ? parent::values : parent.fields().get(parser.currentName());
        if (parser.nextToken() != JsonToken.VALUE_NULL && known == null && found.size() <= MAX_LISTED) {
            found.add(found.size() == MAX_LISTED ? CUT : cut(path(position)));
        }
        visit(parser, known == null ? FREE_FORM : known.get());
    }

    private static Shape shapeOf(JavaType type) {
        if (type.isMapLikeType()) {
            return new Shape(null, shapeOf(type.getContentType()));
        }
        if (type.getContentType() != null) {
            return shapeOf(type.getContentType());
        }
        return type.isRecordType()
                ? new Shape(RECORDS.computeIfAbsent(type.getRawClass(), absent -> fieldsOf(type)), null)
                : FREE_FORM;
    }

    private static Map<String, Supplier<Shape>> fieldsOf(JavaType record) {
        Map<String, Supplier<Shape>> fields = new HashMap<>();
        JsonIgnoreProperties accepted = record.getRawClass().getAnnotation(JsonIgnoreProperties.class);
        if (accepted != null) {
            fields.putAll(freeForm(accepted.value()));
        }
        for (BeanPropertyDefinition property :
                Json.MAPPER.getDeserializationConfig().introspect(record).findProperties()) {
            AnnotatedParameter parameter = property.getConstructorParameter();
            if (parameter != null) {
                KnownFields listed = parameter.getAnnotation(KnownFields.class);
                Supplier<Shape> shape = listed == null
                        ? () -> shapeOf(parameter.getType())
                        : () -> new Shape(freeForm(listed.value()), null);
                fields.put(property.getName(), shape);
                JsonAlias aliases = parameter.getAnnotation(JsonAlias.class);
                if (aliases != null) {
                    Stream.of(aliases.value()).forEach(alias -> fields.put(alias, shape));
                }
            }
        }
        return fields;
    }

    private static Map<String, Supplier<Shape>> freeForm(String[] names) {
        return Stream.of(names).collect(Collectors.toMap(name -> name, name -> () -> FREE_FORM));
    }

    private static String path(JsonStreamContext position) {
        if (position.inRoot()) {
            return "";
        }
        String parent = path(position.getParent());
        return position.inArray()
                ? parent + "[" + position.getCurrentIndex() + "]"
                : parent + (parent.isEmpty() ? "" : ".") + encode(position.getCurrentName());
    }

    private static String encode(String name) {
        var text = new StringBuilder();
        for (byte each : cut(name).getBytes(UTF_8)) {
            boolean plain = each > 0 && (Character.isLetterOrDigit(each) || "_-$".indexOf(each) >= 0);
            text.append(plain ? Character.toString(each) : "%%%02X".formatted(each));
        }
        return text.isEmpty() ? "\"\"" : text.toString();
    }

    private static String cut(String text) {
        return text.length() > MAX_PATH_LENGTH ? text.substring(0, MAX_PATH_LENGTH) + CUT : text;
    }
}
