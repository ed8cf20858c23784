package io.keystead.indexer.metadata;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.keystead.platform.json.Json;
import java.math.BigInteger;
import java.net.URLEncoder;
import java.time.Instant;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DataUrisTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            ,{"name":"Fern%20%234"}                          | Fern #4
            ;utf8,{ "name": "Fern%20%234"}                   | Fern #4
            ,%7B%22name%22%3A%22Fern%20%234%22%7D            | Fern #4
            ,{"name":"100% A+B"}                             | 100% A+B
            ,{"name":"100%25 caf%C3%a9, 5%"}                 | 100% café, 5%
            ,{"name":"50%dead%20or 9%Be"}                    | 50%dead or 9%Be
            ,{"name":"%2520"}                                | %20
            ,{"name":"say %5C%22hi%5C%22"}                   | say "hi"
            ,{"name":"Tom","image":"https://a.test/%22x%22"} | Tom
            ; BASE64,eyJuYW1lIjoiQSUyMEIifQ%3D%3D            | A%20B
            """)
    void escapesAreReadOnceAndAnyOtherPercentSignStays(String rest, String name) {
        assertThat(read("data:application/json" + rest).name()).isEqualTo(name);
    }

    @Test
    void anInlineImageKeepsItsColours() {
        assertThat(read("data:application/json,{\"image\":\"data:image/svg+xml,<svg fill='%23fff'/>\"}")
                        .image())
                .isEqualTo("data:image/svg+xml,<svg fill='%23fff'/>");
    }

    @Test
    void whatTheJdkEncodesIsReadBack() {
        var random = new Random(8);
        int[] alphabet = "%%25aF+ #,\"\\é€🐸".codePoints().toArray();
        for (int round = 0; round < 2_000; round++) {
            String document = Json.text(Map.of(
                    "name",
                    random.ints(random.nextInt(12), 0, alphabet.length)
                            .mapToObj(i -> Character.toString(alphabet[i]))
                            .collect(Collectors.joining())));

            assertThat(DataUris.text(
                            "data:," + URLEncoder.encode(document, UTF_8).replace("+", "%20")))
                    .isEqualTo(document);
            assertThat(MetadataDocuments.isDocument(DataUris.text("data:," + document)))
                    .as(document)
                    .isTrue();
        }
    }

    private static TokenMetadata read(String uri) {
        var location = (MetadataLocation.Inline) MetadataLocation.of(uri, null, false);
        return MetadataDocuments.read(BigInteger.ONE, location.text(), Instant.EPOCH);
    }
}
