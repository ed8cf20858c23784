package io.keystead.platform.json;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.annotation.JsonAlias;
import com.fasterxml.jackson.annotation.JsonIgnoreProperties;
import com.fasterxml.jackson.annotation.JsonProperty;
import com.fasterxml.jackson.databind.JsonNode;
import io.keystead.evm.Address;
import io.keystead.evm.Call;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class UnknownFieldsTest {
    record Limit(
            String token,

            @JsonProperty("max_amount") @JsonAlias("max") @Nullable
            String amount) {}

    @JsonIgnoreProperties("more")
    record Paging(@Nullable Integer size, @Nullable Paging next) {}

    record Request(
            @Nullable List<Limit> limits,
            @Nullable Map<String, Limit> byName,
            @Nullable Paging page,
            @Nullable JsonNode typedData,
            @KnownFields({"to", "calldata"}) @Nullable JsonNode calls,
            @Nullable Call call,
            @Nullable Address wallet) {
        public boolean isEmpty() {
            return limits == null;
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            {}                                                          |
            {"idempotencyKey": "a", "calls2": [{"x": 1}]}               | idempotencyKey calls2
            {"limits": [{"token": "a"}, {"token": "b", "period": "1d"}]} | limits[1].period
            {"limits": [{"token": "a", "max_amount": 1, "amount": 1}]}  | limits[0].amount
            {"limits": [{"token": "a", "max": 1}]}                      |
            {"byName": {"any": {"token": "a", "where": {"b": 1}}}}      | byName.any.where
            {"page": {"more": true, "next": {"next": {"Size": 1}}}}     | page.next.next.Size
            {"typedData": {"any": [{"thing": 1}]}}                      |
            {"calls": [{"to": 1, "calldata": {"a": 1}, "value": 1}]}    | calls[0].value
            {"call": {"to": "a", "data": "b", "gas": 1}}                | call.gas
            {"absent": null, "empty": true}                             | empty
            {"a.b, c": 1, "": 2, "é\\r\\n": 3}                          | a%2Eb%2C%20c "" %C3%A9%0D%0A
            {"a": 1, "limits": [                                        |
            {"a": 1, "a": 2}                                            |
            7                                                           |
            """)
    void namesEachFieldThatTheRecordWouldDrop(String body, String expected) {
        assertThat(String.join(" ", in(body))).isEqualTo(expected == null ? "" : expected);
    }

    @Test
    void aByteOrderMarkHidesNothingAndAnEmptyBodyHasNothing() {
        assertThat(in("\uFEFF{\"a\": 1}")).containsExactly("a");
        assertThat(in("")).isEmpty();
    }

    @Test
    void aLongListAndALongNameAreCut() {
        String many =
                IntStream.range(0, 5000).mapToObj(i -> "\"f" + i + "\": 1").collect(Collectors.joining(",", "{", "}"));

        assertThat(in(many)).hasSize(UnknownFields.MAX_LISTED + 1).endsWith("f19", "...");
        assertThat(in("{\"" + "a".repeat(5000) + "\": 1}")).containsExactly("a".repeat(100) + "...");
    }

    @Property(tries = 300, seed = "1")
    void anyNameIsReportedAsShortPrintableText(@ForAll String name) {
        List<String> found = in(Json.text(Map.of("limits", List.of(Map.of("token", "a", "x" + name, 1)))));

        assertThat(found).singleElement().asString().matches("limits\\[0]\\.x[\\w$%-]{0,89}(\\.\\.\\.)?");
    }

    private static List<String> in(String body) {
        return UnknownFields.in(body.getBytes(UTF_8), Request.class);
    }
}
