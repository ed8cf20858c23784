package io.keystead.signing.server;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectReader;
import io.keystead.platform.errors.ApiException;
import io.keystead.platform.internal.ServerCaller;
import io.keystead.platform.json.Json;
import io.keystead.testbed.Jazzer;
import java.io.IOException;
import java.util.Map;
import java.util.Set;
import java.util.UUID;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

public class SignedPayloadFuzz {
    private static final ObjectReader EXACT =
            Json.MAPPER.reader().with(DeserializationFeature.USE_BIG_DECIMAL_FOR_FLOATS);
    private static final ServerCaller CALLER = new ServerCaller(
            "dev",
            new UUID(0, 0),
            Set.of(),
            new ServerCaller.Request("POST", "https://a.example/server/v1/wallets", null, "key", "1", null, null));

    @Test
    void theSignedBytesHoldTheBodyExactlyHoweverItIsWritten() throws IOException {
        Jazzer.fuzz(
                getClass(),
                Stream.of(
                        "{\"b\": [1, 2.50, 1e21, 9007199254740991, -0, true, null], \"a\": {\"€\": \"\\u00e9\\n\\ud83d\\udc38\"}}",
                        "{\"value\": 9007199254740993}",
                        "[]"));
    }

    public static void fuzzerTestOneInput(byte[] input) throws IOException {
        byte[] signed;
        try {
            signed = SignedPayload.of(CALLER, input);
        } catch (ApiException refusal) {
            assertThat(refusal.body().details()).containsEntry("field", "body");
            return;
        }
        JsonNode body = EXACT.readTree(input);
        JsonNode covered = EXACT.readTree(signed).required("body");
        if (body.isMissingNode() || (body.isContainerNode() && body.isEmpty())) {
            assertThat(covered.textValue()).isEmpty();
            return;
        }
        assertSame(body, covered);
        assertThat(SignedPayload.of(CALLER, covered.toPrettyString().getBytes(UTF_8)))
                .isEqualTo(signed);
    }

    private static void assertSame(JsonNode body, JsonNode covered) {
        assertThat(covered.getNodeType()).isEqualTo(body.getNodeType());
        assertThat(covered.size()).isEqualTo(body.size());
        if (body.isObject()) {
            assertThat(covered.properties().stream().map(Map.Entry::getKey).toList())
                    .isSorted();
            body.properties().forEach(field -> assertSame(field.getValue(), covered.path(field.getKey())));
        } else if (body.isArray()) {
            IntStream.range(0, body.size()).forEach(i -> assertSame(body.path(i), covered.path(i)));
        } else if (body.isNumber()) {
            assertThat(covered.decimalValue()).isEqualByComparingTo(body.decimalValue());
        } else {
            assertThat(covered.asText()).isEqualTo(body.asText());
        }
    }
}
