package io.keystead.starknet.typeddata;

import static io.keystead.starknet.Vectors.felt;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.keystead.evm.InvalidValueException;
import io.keystead.starknet.Vectors;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class Snip12Test {
    private static final Map<String, JsonNode> STEPS = byName("typed-data-steps");
    private static final List<JsonNode> VALID =
            valid().map(each -> each.getPayload().get("typedData")).toList();

    static Stream<Named<JsonNode>> valid() {
        return Vectors.cases("typed-data").filter(each -> each.getPayload().has("hash"));
    }

    static Stream<Named<JsonNode>> rejected() {
        return Vectors.cases("typed-data").filter(each -> !each.getPayload().has("hash"));
    }

    static Stream<Named<JsonNode>> disputed() {
        return Vectors.cases("typed-data-disputed");
    }

    @ParameterizedTest
    @MethodSource("valid")
    void everyStepAgreesWithStarknetJs(JsonNode vector) {
        Snip12 data = Snip12.parse(vector.get("typedData"));

        JsonNode steps = STEPS.get(vector.get("name").asText());
        assertThat(data.encodedType()).isEqualTo(steps.get("encodeType").asText());
        assertThat(List.of(
                        data.typeHash(), data.domainHash(), data.structHash(), data.hash(felt(vector.get("account")))))
                .containsExactly(
                        felt(steps.get("typeHash")),
                        felt(steps.get("domainHash")),
                        felt(steps.get("structHash")),
                        felt(vector.get("hash")));
    }

    @ParameterizedTest
    @MethodSource("rejected")
    void whatStarknetJsRefusesIsRefusedWithItsPath(JsonNode vector) {
        assertThatThrownBy(() -> Snip12.parse(vector.get("typedData")))
                .isInstanceOf(InvalidValueException.class)
                .hasMessageMatching("(types|domain|primaryType|message)\\b.*");
    }

    @ParameterizedTest
    @MethodSource("disputed")
    void whereLibrariesDifferItIsRefusedOrIsWhatStarknetJsGives(JsonNode vector) {
        String wallets = vector.get("starknetJs").asText();
        try {
            assertThat(Snip12.parse(vector.get("typedData")).hash(felt(vector.get("account"))))
                    .isEqualTo(felt(vector.get(wallets.equals("reject") ? "starknetJvm" : "starknetJs")));
        } catch (InvalidValueException refusal) {
            assertThat(vector.get("name").asText())
                    .doesNotContain("without parameters", "never used", "not declared", "inside an enum");
        }
    }

    @Test
    void revisionZeroHasNoEnums() {
        JsonNode document =
                byName("typed-data").get("rev0 felt as hex").get("typedData").deepCopy();
        ((ObjectNode) document.at("/types/Note/0")).put("type", "enum").put("contains", "felt");

        assertThatThrownBy(() -> Snip12.parse(document))
                .hasMessage("types.Note[0] has the type enum, which needs revision 1");
    }

    @Test
    void anErrorGivesTheWholePath() {
        JsonNode document =
                byName("typed-data").get("rev1 u256 array").get("typedData").deepCopy();
        String field = document.get("message").fieldNames().next();
        ((ObjectNode) document.get("message").get(field).get(1)).put("high", "-1");

        assertThatThrownBy(() -> Snip12.parse(document)).hasMessage("message." + field + "[1].high is negative");
    }

    @Property(tries = 1500, seed = "1")
    void aDamagedDocumentIsHashedOrRefusedAndNeverCrashes(@ForAll Random dice) throws IOException {
        List<String> junk = List.of(
                "null",
                "[]",
                "{}",
                "\"\"",
                "\"enum\"",
                "\"merkletree\"",
                "\"(\"",
                "\"()\"",
                "\"(felt,)\"",
                "\"*\"",
                "\"enum*\"",
                "\"Note\"",
                "\"u256\"",
                "1.5",
                "true");
        String document = VALID.get(dice.nextInt(VALID.size())).toString();
        List<MatchResult> values = Pattern.compile("(?<=:)\"[\\w*(),]*\"")
                .matcher(document)
                .results()
                .toList();
        MatchResult target = values.get(dice.nextInt(values.size()));
        JsonNode damaged = Vectors.JSON.readTree(document.substring(0, target.start())
                + junk.get(dice.nextInt(junk.size()))
                + document.substring(target.end()));
        try {
            assertThat(Snip12.parse(damaged).encodedType()).endsWith(")");
        } catch (InvalidValueException refusal) {
            assertThat(refusal.path()).isNotEmpty();
        }
    }

    private static Map<String, JsonNode> byName(String file) {
        return Vectors.cases(file).collect(Collectors.toMap(Named::getName, Named::getPayload));
    }
}
