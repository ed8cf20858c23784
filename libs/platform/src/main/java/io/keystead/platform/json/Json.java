package io.keystead.platform.json;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.SerializationFeature;
import com.fasterxml.jackson.databind.introspect.AnnotationIntrospectorPair;
import com.fasterxml.jackson.databind.module.SimpleModule;
import com.fasterxml.jackson.datatype.jsr310.JavaTimeModule;
import io.keystead.evm.AccountAddress;
import java.io.IOException;
import java.io.UncheckedIOException;

/**
 * JSON as every service reads and writes it. A record component is required unless it is {@link Nullable}. A repeated
 * field is refused, so that no two readers can see different requests in one body. Unknown fields are skipped here, so
 * routes read their bodies through {@code RequestReader}, which reports them.
 */
public final class Json {
    static final int MAX_DEPTH = 100;
    static final int MAX_NUMBER_LENGTH = 100;

    public static final ObjectMapper MAPPER = configure(new ObjectMapper().registerModule(new JavaTimeModule()));

    private Json() {}

    /** Reads a caller's JSON. Whatever is wrong with it becomes an {@link ApiException} that names the field. */
    public static <T> T read(byte[] body, Class<T> type) {
        try {
            T value = MAPPER.readValue(body, type);
            if (value == null) {
                throw JsonProblems.notAnObject();
            }
            return value;
        } catch (IOException e) {
            throw JsonProblems.explain(e);
        }
    }

    /** Reads JSON that a service wrote itself, where a failure is no caller's fault. */
    public static <T> T readTrusted(String text, Class<T> type) {
        try {
            return MAPPER.readValue(text, type);
        } catch (JsonProcessingException e) {
            throw new UncheckedIOException(e);
        }
    }

    public static byte[] bytes(Object value) {
        return text(value).getBytes(UTF_8);
    }

    public static String text(Object value) {
        try {
            return MAPPER.writeValueAsString(value);
        } catch (JsonProcessingException e) {
            throw new UncheckedIOException(e);
        }
    }

    static ObjectMapper configure(ObjectMapper mapper) {
        mapper.getFactory()
                .setStreamReadConstraints(StreamReadConstraints.builder()
                        .maxNestingDepth(MAX_DEPTH)
                        .maxNumberLength(MAX_NUMBER_LENGTH)
                        .build());
        mapper.registerModule(new SimpleModule().addDeserializer(AccountAddress.class, new StoredAddresses()));
        return mapper.setAnnotationIntrospector(AnnotationIntrospectorPair.pair(
                        new RequiredComponents(),
                        mapper.getDeserializationConfig().getAnnotationIntrospector()))
                .enable(JsonParser.Feature.STRICT_DUPLICATE_DETECTION)
                .enable(DeserializationFeature.FAIL_ON_TRAILING_TOKENS)
                .enable(DeserializationFeature.FAIL_ON_NUMBERS_FOR_ENUMS)
                .disable(DeserializationFeature.ACCEPT_FLOAT_AS_INT)
                .disable(DeserializationFeature.FAIL_ON_UNKNOWN_PROPERTIES)
                .disable(SerializationFeature.WRITE_DATES_AS_TIMESTAMPS)
                .setDefaultPropertyInclusion(
                        JsonInclude.Value.construct(JsonInclude.Include.NON_NULL, JsonInclude.Include.ALWAYS));
    }
}
