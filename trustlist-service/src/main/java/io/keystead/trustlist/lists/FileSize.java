package io.keystead.trustlist.lists;

import com.fasterxml.jackson.databind.JsonNode;
import io.keystead.trustlist.documents.Documents;
import java.util.Map;

/** An upper bound on what a part of a file counts towards the limits of an import, as YAML and as JSON. */
record FileSize(long bytes, long values) {
    /** Room for the fields around the entries. */
    static final FileSize HEADER = new FileSize(4096, 8);

    /** A dash or a colon with its space, two quotation marks, two for the key, and a line break or brackets. */
    private static final int PUNCTUATION = 8;

    /** The longest escape of one UTF-16 unit in either format. */
    private static final int ESCAPE = 6;

    static FileSize of(JsonNode value, int depth) {
        FileSize size = new FileSize(2L * depth + PUNCTUATION + length(value.asText()), 1);
        if (value.isArray()) {
            for (JsonNode item : value) {
                size = size.plus(of(item, depth + 1));
            }
        }
        for (Map.Entry<String, JsonNode> field : value.properties()) {
            size = size.plus(of(field.getValue(), depth + 1)).plus(new FileSize(length(field.getKey()), 0));
        }
        return size;
    }

    FileSize plus(FileSize other) {
        return new FileSize(bytes + other.bytes, values + other.values);
    }

    boolean canBeImported() {
        return bytes <= Documents.MAX_BYTES && values <= Documents.MAX_VALUES;
    }

    private static int length(String text) {
        return text.chars()
                .map(c -> c > '~' ? ESCAPE : (c == '"' || c == '\'' || c == '\\') ? 2 : 1)
                .sum();
    }
}
