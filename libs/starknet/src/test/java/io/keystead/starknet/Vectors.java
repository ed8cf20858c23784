package io.keystead.starknet;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Named;

/** Answers from starknet.js. */
public final class Vectors {
    public static final ObjectMapper JSON = new ObjectMapper();

    private Vectors() {}

    public static Stream<Named<JsonNode>> cases(String file) {
        try (InputStream in = Vectors.class.getResourceAsStream("/vectors/" + file + ".json")) {
            return JSON.readTree(in)
                    .get("cases")
                    .valueStream()
                    .map(each -> Named.of(each.get("name").asText(), each));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    public static Felt felt(JsonNode value) {
        return Felt.parse(value.asText());
    }

    public static List<Felt> felts(JsonNode values) {
        return values.valueStream().map(Vectors::felt).toList();
    }
}
