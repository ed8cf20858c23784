package io.keystead.trustlist.filters;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import io.keystead.evm.Address;
import io.keystead.evm.Bytes;
import io.keystead.trustlist.Fixtures;
import io.keystead.trustlist.calldata.Calldata;
import io.keystead.trustlist.documents.Documents;
import java.math.BigInteger;
import java.util.stream.Stream;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** The shipped filters against what Argent's compiled contracts answered. */
class FilterVectorsTest {
    static Stream<Named<JsonNode>> cases() {
        return Fixtures.cases("filters");
    }

    @ParameterizedTest
    @MethodSource("cases")
    void answersAsTheContractDid(JsonNode vector) {
        Filter filter = Filters.read(
                Documents.of("filter", vector.get("filter")), Documents.of("params", vector.get("params")));
        Query query = new Query(
                Address.parse(vector.get("wallet").asText()),
                Address.parse(vector.get("spender").asText()),
                Address.parse(vector.get("to").asText()),
                BigInteger.ZERO,
                new Calldata(Bytes.parse(vector.get("data").asText())));
        Answer expected = switch (vector.get("expected").asText()) {
            case "true" -> Answer.YES;
            case "false" -> Answer.NO;
            default -> Answer.REVERT;
        };

        assertThat(filter.test(query, Chain.NONE).answer()).isEqualTo(expected);
    }

    @Test
    void everyShippedFilterHasVectors() {
        assertThat(Filters.shipped().fieldNames())
                .toIterable()
                .hasSize(20)
                .hasSameElementsAs(
                        cases().map(each -> each.getPayload().get("filter").asText())
                                .toList());
    }
}
