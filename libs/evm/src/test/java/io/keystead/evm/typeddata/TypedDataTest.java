package io.keystead.evm.typeddata;

import static io.keystead.evm.testing.Refusals.assertRefused;
import static io.keystead.evm.testing.Refusals.refusal;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.keystead.evm.Address;
import io.keystead.evm.Bytes;
import io.keystead.evm.testing.Json;
import io.keystead.evm.testing.Viem;
import java.math.BigInteger;
import java.util.Collections;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class TypedDataTest {
    static Stream<Named<JsonNode>> accepted() {
        return Json.vectors("typed-data.json")
                .filter(vector -> vector.getPayload().has("hash"));
    }

    static Stream<Named<JsonNode>> variants() {
        return Json.vectors("typed-data-variants.json");
    }

    @ParameterizedTest
    @MethodSource("variants")
    void whatOtherLibrariesAcceptHasTheirDigestAndReadsBackAsItWasSigned(JsonNode vector) {
        TypedData data = TypedData.parse(vector.path("typedData"));

        assertThat(Bytes.of(data.digest())).hasToString(vector.path("hash").asText());
        assertThat(data.json()).isEqualTo(vector.path(vector.has("standard") ? "standard" : "typedData"));
    }

    @Test
    void aPrimaryTypeIsNotGuessedAmongSeveral() {
        assertRefused(() -> digest(Json.parse("{'types':{'A':[],'B':[]},'message':{}}")), "primaryType", "is missing");
    }

    static Stream<Named<JsonNode>> rejected() {
        return Json.vectors("typed-data.json")
                .filter(vector -> vector.getPayload().has("reject"));
    }

    @ParameterizedTest
    @MethodSource("accepted")
    void matchesTheVectors(JsonNode vector) {
        assertThat(digest(vector.path("typedData")))
                .hasToString(vector.path("hash").asText());
    }

    @ParameterizedTest
    @MethodSource("rejected")
    void refusesWhatTheVectorsReject(JsonNode vector) {
        assertThat(refusal(() -> digest(vector.path("typedData"))).path())
                .matches("primaryType|(types|domain|message)\\..+");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            Item[]     | [{'n':1},{'n':256}] | message.v[1].n    | out of range for uint8
            Item[2][]  | [[{'n':1},{}]]      | message.v[0][1].n | is missing
            Item[2]    | [{'n':1}]           | message.v         | has 1 items, but its type takes 2
            Item       | [1]                 | message.v         | is not an object
            uint256    | ''                  | message.v         | not a whole number
            uint256    | 1e21                | message.v         | send it as a string
            uint256    | true                | message.v         | not a whole number
            bool       | 'false'             | message.v         | true or false
            bytes      | 'cafe'              | message.v         | starts with 0x
            bytes      | '0xabc'             | message.v         | odd number
            bytes3     | '0xabcd'            | message.v         | has 2 bytes, but its type takes 3
            uint       | 1                   | types.Main[0].type | only uint8 to uint256
            bytes33    | '0x'                | types.Main[0].type | only uint8 to uint256
            uint8[0]   | []                  | types.Main[0].type | not a valid type name
            Absent[]   | []                  | types.Main[0].type | does not define
            """)
    void anErrorGivesThePathOfTheBadField(String type, String value, String path, String problem) {
        assertRefused(() -> digest(single(type, value)), path, problem);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            uint256 | 1000     | '0X03E8'
            uint256 | 1000     | ' 01000 '
            uint256 | 1000     | 1e3
            uint256 | 1000     | 1000.0
            int8    | -16      | '-0x10'
            bytes2  | '0xabcd' | ' 0XABcd'
            """)
    void ordinaryVariantsGiveTheSameDigest(String type, String clean, String variant) {
        assertThat(digest(single(type, variant))).isEqualTo(digest(single(type, clean)));
    }

    @ParameterizedTest
    @ValueSource(strings = {"owner,address spender", "a)Other(uint8 b", "", "a\\n", "a\\u202e"})
    void aFieldNameCannotForgeAnotherTypesEncoding(String name) {
        String types = "{'Main':[{'name':'%s','type':'uint8'}]}".formatted(name);

        assertRefused(() -> digest(document(types, "{}")), "types.Main[0].name", "comma");
    }

    @Test
    void aStructCannotTakeTheNameOfABasicTypeOrRepeatAField() {
        assertRefused(
                () -> digest(Json.parse("{'types':{'address':[]},'primaryType':'address','message':{}}")),
                "primaryType",
                "not a valid type name");
        assertRefused(
                () -> digest(document("{'Main':[{'name':'a','type':'bool'},{'name':'a','type':'bool'}]}", "{}")),
                "types.Main[1].name",
                "repeats");
    }

    @Test
    void valuesMayBeNested64LevelsDeep() {
        String types = "{'Main':[{'name':'v','type':'Main[]'}]}";
        JsonNode deepest = document(types, "{'v':[".repeat(32) + "]}".repeat(32));

        assertThat(digest(deepest)).isEqualTo(Viem.bytes("hashTypedData", deepest));
        assertThat(refusal(() -> digest(document(types, "{'v':[".repeat(33) + "]}".repeat(33)))))
                .hasMessageEndingWith("is nested more than 64 levels deep");
    }

    @Test
    void aDocumentMayHold10000Values() {
        assertThat(digest(single("uint8[]", Collections.nCopies(9_999, 1).toString()))
                        .length())
                .isEqualTo(32);
        assertRefused(
                () -> digest(single("uint8[]", Collections.nCopies(10_000, 1).toString())),
                "message.v[9999]",
                "limit of 10000 values");
    }

    @Test
    void theNumberAndLengthOfTypesAreLimited() {
        String chained = IntStream.range(0, 200)
                .mapToObj(i -> "'T%d':[{'name':'v','type':'T%d[]'}]".formatted(i, (i + 1) % 200))
                .collect(Collectors.joining(",", "{'Main':[{'name':'v','type':'T0[]'}],", "}"));
        String wide = IntStream.range(0, 400)
                .mapToObj(i -> "{'name':'%s%d','type':'bool'}".formatted("n".repeat(100), i))
                .collect(Collectors.joining(",", "{'Main':[", "]}"));

        assertRefused(() -> digest(document(chained, "{'v':[]}")), "types", "more than 128 types");
        assertRefused(() -> digest(document(wide, "{}")), "types.Main", "32768 characters");
        assertRefused(() -> digest(single("bool" + "[]".repeat(5_000), "[]")), "types.Main[0].type", "128 characters");
    }

    @Test
    void theDomainIsReportedEvenWhereItIsNotSigned() {
        JsonNode json = Json.parse("""
                {'types':{'EIP712Domain':[],'Main':[]},'primaryType':'Main','message':{},
                 'domain':{'chainId':'0x89','verifyingContract':'%s'}}
                """.formatted(Address.ZERO));
        TypedData parsed = TypedData.parse(json);
        ((ObjectNode) json).removeAll();

        assertThat(parsed.chainId()).contains(BigInteger.valueOf(137));
        assertThat(parsed.verifyingContract()).contains(Address.ZERO);
        assertThat(parsed.json().path("primaryType").asText()).isEqualTo("Main");
        assertThat(TypedData.parse(single("bool", "true")).chainId()).isEmpty();
    }

    private static JsonNode single(String type, String value) {
        String types = "{'Main':[{'name':'v','type':'%s'}],'Item':[{'name':'n','type':'uint8'}]}".formatted(type);
        return document(types, "{'v':" + value + "}");
    }

    private static JsonNode document(String types, String message) {
        return Json.parse("{'types':%s,'primaryType':'Main','domain':{},'message':%s}".formatted(types, message));
    }

    private static Bytes digest(JsonNode document) {
        return Bytes.of(TypedData.parse(document).digest());
    }
}
