package io.keystead.acceptance.compatibility;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Compares a reply with an older one. Objects may have gained fields, and nothing else may differ. */
final class JsonSubset {
    private JsonSubset() {}

    /** A line for each part of {@code old} that {@code today} lacks. */
    static List<String> missing(JsonNode old, JsonNode today) {
        return missing("", old, today).toList();
    }

    private static Stream<String> missing(String path, JsonNode old, JsonNode today) {
        if (old.isObject() && today.isObject()) {
            return old.propertyStream()
                    .flatMap(field ->
                            missing(path + "/" + field.getKey(), field.getValue(), today.path(field.getKey())));
        }
        if (old.isArray() && today.isArray() && old.size() == today.size()) {
            return IntStream.range(0, old.size())
                    .boxed()
                    .flatMap(i -> missing(path + "/" + i, old.get(i), today.get(i)));
        }
        return old.equals(today) ? Stream.empty() : Stream.of(path + " was " + old + " and is " + today);
    }
}
