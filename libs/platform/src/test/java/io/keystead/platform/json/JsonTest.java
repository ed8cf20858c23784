package io.keystead.platform.json;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.keystead.platform.errors.ApiException;
import java.nio.charset.Charset;
import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class JsonTest {
    private static final String CLEAN = "{\"name\":\"é\",\"parts\":[{\"count\":1}]}";

    record Order(String name, List<Part> parts, @Nullable Boolean urgent) {}

    record Part(int count) {}

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE"})
    void aByteOrderMarkPaddingAndUnknownFieldsChangeNothing(String encoding) {
        byte[] body = ("\uFEFF\r\n " + CLEAN.replace("{\"name", "{\"extra\":[1],\"name") + "\n")
                .getBytes(Charset.forName(encoding));

        assertThat(Json.read(body, Order.class)).isEqualTo(new Order("é", List.of(new Part(1)), null));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            {"parts":[]}                                  | name is required
            {"name":null,"parts":[]}                      | name is required
            {"name":{},"parts":[]}                        | name must be a string
            {"name":"a","parts":[{}]}                     | parts[0].count is required
            {"name":"a","parts":[null]}                   | parts[0] is required
            {"name":"a","parts":[{"count":1.5}]}          | parts[0].count must be a whole number
            {"name":"a","parts":[{"count":99999999999}]}  | parts[0].count is out of range
            {"name":"a","parts":7}                        | parts must be an array
            {"name":"a","name":"b","parts":[]}            | repeats a field
            {"name":"a","parts":[]} {}                    | one JSON object
            {"name":                                      | not valid JSON
            []                                            | one JSON object
            null                                          | one JSON object
            """)
    void aBadBodyIsRefusedByFieldAndCause(String body, String message) {
        assertThatThrownBy(() -> Json.read(body.getBytes(UTF_8), Order.class))
                .isInstanceOf(ApiException.class)
                .hasMessageContaining(message);
    }

    @Test
    void depthHasALimit() {
        byte[] deep = ("{\"extra\":" + "[".repeat(100_000)).getBytes(UTF_8);

        assertThatThrownBy(() -> Json.read(deep, Order.class)).hasMessageContaining("nest 100 deep");
    }

    @Property(tries = 1000, seed = "1")
    void aDamagedBodyIsReadWholeOrIsTheCallersFault(@ForAll @IntRange(max = 34) int position, @ForAll byte noise) {
        byte[] body = CLEAN.getBytes(UTF_8);
        body[position] = noise;
        try {
            assertThat(Json.read(body, Order.class)).hasNoNullFieldsOrPropertiesExcept("urgent");
        } catch (ApiException refusal) {
            assertThat(refusal.body().status()).isEqualTo(400);
        }
    }
}
