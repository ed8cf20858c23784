package io.keystead.trustlist.api;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import io.keystead.platform.framework.RequestBodies;
import io.keystead.trustlist.documents.Documents;
import io.quarkus.test.common.QuarkusTestResource;
import io.quarkus.test.junit.QuarkusTest;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** The imports are dry runs or change nothing where they can, since each new entry is also an event. */
@QuarkusTest
@QuarkusTestResource(TrustlistResource.class)
class LargeListTest {
    private static final String FILE = Api.LOCAL + "/lists/0/file";

    private static Object file(int count, Object filter) {
        return Map.of(
                "entries",
                IntStream.rangeClosed(1, count)
                        .mapToObj(i -> Map.of(
                                "dapp", "0x%040x".formatted(i), "label", "%0100d".formatted(i), "filter", filter))
                        .toList());
    }

    @Test
    void aFileOfTheMostEntriesIsReadOnlyForTheListsOwner() {
        Api api = Api.fresh();
        Object file = file(20_000, "none");

        assertThat(api.withToken("wrong").send("PUT", FILE, file).problem()).isEqualTo("not-owner");
        assertThat(api.send("PUT", FILE + "?dryRun", file).ok().get("added").asInt())
                .isEqualTo(20_000);
        assertThat(api.send("PUT", FILE, " ".repeat(Documents.MAX_BYTES + 1)).refusal(413))
                .contains("16 MiB");
        assertThat(api.send("POST", Api.ENTRIES, " ".repeat(RequestBodies.MAX_BYTES + 1))
                        .refusal(413))
                .contains("1 MiB");
    }

    @Test
    void aListThatIsTooLargeForOneFileIsExportedInPartsThatCanBeImported() {
        Api api = Api.fresh();
        // The size of an export is estimated as if each of these letters were escaped.
        List<String> types =
                IntStream.range(0, 8).mapToObj(i -> i + "é".repeat(1900)).toList();
        api.send("PUT", FILE, file(200, Map.of("typedData", Map.of("name", "App", "primaryType", types))))
                .ok();

        assertThat(api.get(FILE).json().at("/details/parts").asInt()).isEqualTo(2);
        assertThat(api.get(FILE + "?part=3").refusal(400)).isEqualTo("part must be from 1 to 2");
        for (String format : List.of("yaml", "json")) {
            int unchanged = 0;
            for (int part = 1; part <= 2; part++) {
                String exported =
                        api.get(FILE + "?format=" + format + "&part=" + part).text();
                JsonNode report = api.send("PUT", FILE, exported).ok();
                unchanged += report.get("unchanged").asInt();
            }
            assertThat(unchanged).isEqualTo(200);
        }
        assertThat(api.send("PUT", FILE + "?prune", api.get(FILE + "?part=2").text())
                        .refusal(400))
                .contains("not the whole list");
    }
}
