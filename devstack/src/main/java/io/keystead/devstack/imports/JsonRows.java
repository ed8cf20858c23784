package io.keystead.devstack.imports;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.StreamReadFeature;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.json.JsonMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.keystead.evm.Text;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** JSON Lines: one object on each line, whose fields are the columns. */
final class JsonRows implements Rows {

    private static final ObjectMapper JSON = JsonMapper.builder()
            .enable(StreamReadFeature.STRICT_DUPLICATE_DETECTION)
            .enable(DeserializationFeature.FAIL_ON_TRAILING_TOKENS, DeserializationFeature.USE_BIG_DECIMAL_FOR_FLOATS)
            .build();

    private final BufferedReader reader;
    private final RowSizeLimit limit;
    private final boolean ignoreUnknown;
    private @Nullable String first;
    private long line;

    JsonRows(BufferedReader reader, RowSizeLimit limit, long firstLine, String first, boolean ignoreUnknown) {
        this.reader = reader;
        this.limit = limit;
        this.line = firstLine - 1;
        this.first = first;
        this.ignoreUnknown = ignoreUnknown;
    }

    /** The parser's own message would quote the text. */
    static ObjectNode object(String label, String text) {
        try {
            if (JSON.readTree(text) instanceof ObjectNode object) {
                return object;
            }
        } catch (JsonProcessingException | NumberFormatException malformed) {
            throw new BadRowException(label + " is not well-formed JSON, or repeats a field");
        }
        throw new BadRowException(label + " is not a JSON object");
    }

    @Override
    public Optional<Row> next() {
        for (String read = readLine(); read != null; read = readLine()) {
            String text = Text.trim(read);
            if (!text.isEmpty()) {
                return Optional.of(new Row(line, () -> cells(text)));
            }
        }
        return Optional.empty();
    }

    private @Nullable String readLine() {
        limit.startRow(++line);
        try {
            return first == null ? reader.readLine() : first;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        } finally {
            first = null;
        }
    }

    private Cells cells(String text) {
        var cells = new Cells();
        object("the line", text).properties().forEach(field -> {
            if (!field.getValue().isNull()) {
                put(cells, field.getKey(), field.getValue());
            }
        });
        return cells;
    }

    private void put(Cells cells, String name, JsonNode value) {
        String text = value.isContainerNode() ? value.toString() : value.asText();
        Optional<String> entry = Column.metadataEntry(name);
        Optional<Column> column = Column.named(name);
        if (entry.isPresent()) {
            cells.putMetadata(entry.get(), text);
        } else if (column.isPresent()) {
            requireFits(column.get(), value);
            cells.put(column.get(), text);
        } else if (!ignoreUnknown) {
            throw new BadRowException(Column.unknown("a field", name));
        }
    }

    private static void requireFits(Column column, JsonNode value) {
        boolean fits = switch (column) {
            case METADATA, KEYSTORE -> value.isObject();
            case ID, PATH -> value.isIntegralNumber();
            case NEVER_DELEGATE -> value.isBoolean();
            default -> false;
        };
        if (!fits && !value.isTextual()) {
            throw column.refusal(
                    "must be a string" + (value.isNumber() ? ". As a number it may have lost digits" : ""));
        }
    }
}
