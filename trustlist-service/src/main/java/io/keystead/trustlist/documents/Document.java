package io.keystead.trustlist.documents;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.keystead.evm.Amounts;
import io.keystead.evm.InvalidValueException;
import io.keystead.evm.Text;
import io.keystead.platform.errors.ApiException;
import io.keystead.platform.errors.ErrorCode;
import io.keystead.platform.errors.Failures;
import io.keystead.platform.errors.Reason;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * A part of a YAML or JSON text that knows where it stands, so that a complaint can give the line. Every scalar is kept
 * as written: YAML would otherwise read an address as a number.
 */
public final class Document {
    private static final Pattern HEX = Pattern.compile("0[xX]\\p{XDigit}+");

    private final String path;
    private final int line;
    private final @Nullable String text;
    private final @Nullable List<Document> items;
    private final @Nullable Map<String, Document> fields;

    /** At most one of the last three is given; none means null. A line of zero is unknown. */
    Document(
            String path,
            int line,
            @Nullable String text,
            @Nullable List<Document> items,
            @Nullable Map<String, Document> fields) {
        this.path = path;
        this.line = line;
        this.text = text;
        this.items = items;
        this.fields = fields;
    }

    public boolean isPresent() {
        return isText() || isList() || isMapping();
    }

    public boolean isText() {
        return text != null;
    }

    public boolean isList() {
        return items != null;
    }

    public boolean isMapping() {
        return fields != null;
    }

    public int line() {
        return line;
    }

    public String text() {
        if (text == null) {
            throw problem(isPresent() ? "must be a single value" : "is required");
        }
        return text;
    }

    /** A name or a label. */
    public String text(int maxLength) {
        if (text().isEmpty() || text().length() > maxLength) {
            throw problem("must be 1 to " + maxLength + " characters long");
        }
        return text();
    }

    public <T> T as(Function<String, T> parser) {
        try {
            return parser.apply(text());
        } catch (InvalidValueException e) {
            throw problem(Failures.explain(e).reason(), e.problem());
        }
    }

    public long number(long max) {
        BigInteger number = as(Amounts::parse);
        if (number.compareTo(BigInteger.valueOf(max)) > 0) {
            throw problem("must be from 0 to " + max);
        }
        return number.longValueExact();
    }

    public Optional<Document> optional() {
        return isPresent() ? Optional.of(this) : Optional.empty();
    }

    /** A single value counts as a list of one. */
    public List<Document> items() {
        if (!isPresent()) {
            throw problem("is required");
        }
        return items == null ? List.of(this) : items;
    }

    /** Field names match in any letter case. A field that is missing is not {@link #isPresent}. */
    public Document get(String name) {
        Document field = fields().get(name.toLowerCase(Locale.ROOT));
        return field == null ? new Document(child(path, name), line, null, null, null) : field;
    }

    /** Refuses other fields and empty ones: a mistyped condition that was ignored would allow more than was meant. */
    public Document only(Collection<String> known) {
        fields().forEach((name, field) -> {
            if (known.stream().noneMatch(name::equalsIgnoreCase)) {
                throw field.problem(
                        known.isEmpty()
                                ? "is not used"
                                : "is not a field here. These are: " + String.join(", ", known));
            }
        });
        return this;
    }

    public Document only(String... known) {
        return only(List.of(known));
    }

    /** As {@link #only}, where leaving a field out allows more, so that a field with no value must be a mistake. */
    public Document onlyFilled(String... known) {
        only(known).fields().values().forEach(Document::items);
        return this;
    }

    /** The one field of these that is given. */
    public String oneOf(String... names) {
        List<String> given =
                Arrays.stream(names).filter(name -> get(name).isPresent()).toList();
        if (given.size() != 1) {
            throw problem("must have exactly one of: " + String.join(", ", names));
        }
        return given.get(0);
    }

    /** The content with scalars as text, and hex in lower case unless its case could be a checksum still to check. */
    public JsonNode toJson(boolean lowerHex) {
        JsonNodeFactory json = JsonNodeFactory.instance;
        if (fields != null) {
            ObjectNode object = json.objectNode();
            fields.values().forEach(field -> object.set(field.name(path), field.toJson(lowerHex)));
            return object;
        }
        if (items != null) {
            return json.arrayNode()
                    .addAll(items.stream().map(item -> item.toJson(lowerHex)).toList());
        }
        if (text == null) {
            return json.nullNode();
        }
        return json.textNode(lowerHex && HEX.matcher(text).matches() ? text.toLowerCase(Locale.ROOT) : text);
    }

    public ApiException problem(String problem) {
        return problem(Reason.INVALID_REQUEST, problem);
    }

    private ApiException problem(Reason reason, String problem) {
        String field = path.isEmpty() ? "body" : Text.printable(path, 200);
        return refusal(reason, line, field + " " + problem).with("field", field);
    }

    static ApiException refusal(Reason reason, int line, String message) {
        return line == 0
                ? new ApiException(ErrorCode.INVALID_REQUEST, reason, message)
                : new ApiException(ErrorCode.INVALID_REQUEST, reason, "line " + line + ": " + message)
                        .with("line", line);
    }

    static String child(String path, String name) {
        return path.isEmpty() ? name : path + "." + name;
    }

    private String name(String parentPath) {
        return path.substring(parentPath.isEmpty() ? 0 : parentPath.length() + 1);
    }

    private Map<String, Document> fields() {
        if (fields == null) {
            throw problem(isPresent() ? "must hold fields of the form name: value" : "is required");
        }
        return fields;
    }
}
