package io.keystead.evm.testing;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.json.JsonReadFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.json.JsonMapper;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.stream.Stream;
import org.junit.jupiter.api.Named;

public final class Json {
    public static final ObjectMapper MAPPER =
            JsonMapper.builder().enable(JsonReadFeature.ALLOW_SINGLE_QUOTES).build();

    private Json() {}

    /** Strings may be in single quotes. */
    public static JsonNode parse(String text) {
        try {
            return MAPPER.readTree(text);
        } catch (JsonProcessingException e) {
            throw new UncheckedIOException(e);
        }
    }

    public static Stream<Named<JsonNode>> vectors(String file) {
        try (InputStream in = Json.class.getResourceAsStream("/vectors/" + file)) {
            return MAPPER.readTree(in)
                    .required("cases")
                    .valueStream()
                    .map(vector -> Named.of(vector.path("name").asText(), vector));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
