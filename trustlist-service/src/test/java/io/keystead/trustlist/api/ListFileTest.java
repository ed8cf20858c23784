package io.keystead.trustlist.api;

import static io.keystead.trustlist.Fixtures.DAPP;
import static io.keystead.trustlist.Fixtures.FRIEND;
import static io.keystead.trustlist.Fixtures.OTHER;
import static io.keystead.trustlist.Fixtures.THIEF;
import static io.keystead.trustlist.Fixtures.address;
import static io.keystead.trustlist.Fixtures.deposit;
import static io.keystead.trustlist.Fixtures.pay;
import static io.keystead.trustlist.Fixtures.vectors;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.keystead.platform.json.Json;
import io.quarkus.test.common.QuarkusTestResource;
import io.quarkus.test.junit.QuarkusTest;
import jakarta.inject.Inject;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

@QuarkusTest
@QuarkusTestResource(TrustlistResource.class)
class ListFileTest {
    private static final String FILE = Api.LOCAL + "/lists/0/file";

    @Inject
    TestTime time;

    /** Argent's list of 2022. Its stateful filters, which are contracts, are referred to by address. */
    private static JsonNode mainnetList() {
        ObjectNode file = Json.MAPPER.createObjectNode();
        for (JsonNode source : vectors("mainnet-dapps").get("entries")) {
            ObjectNode entry = source.<ObjectNode>deepCopy().retain("label", "dapps", "params");
            if (!source.get("needsChainState").asBoolean()) {
                file.withArrayProperty("entries")
                        .add(entry.put("filter", source.get("filter").asText("none")));
            } else if (source.hasNonNull("filterAddress")) {
                entry.retain("label", "dapps").putObject("filter").set("contract", source.get("filterAddress"));
                file.withArrayProperty("entries").add(entry);
            }
        }
        return file;
    }

    @Test
    void aRealListSurvivesExportAndImportInBothFormats() {
        Api source = Api.fresh();
        int count = source.send("PUT", FILE, mainnetList()).ok().get("added").asInt();
        source.add(
                DAPP,
                List.of(Map.of(
                        "method",
                        "f(uint8,bool)",
                        "where",
                        List.of(Map.of("arg", "0", "atMost", 9), Map.of("arg", 1, "equals", true)))));

        assertThat(count)
                .isEqualTo(mainnetList().findValues("dapps").stream()
                        .mapToInt(JsonNode::size)
                        .sum())
                .isGreaterThan(80);
        for (String format : List.of("yaml", "json")) {
            String exported = source.get(FILE + "?format=" + format).text();
            Api copy = Api.fresh();
            copy.send("PUT", FILE, exported).ok();

            assertThat(copy.get(Api.ENTRIES + "?limit=1000").ok())
                    .isEqualTo(source.get(Api.ENTRIES + "?limit=1000").ok());
            assertThat(source.send("PUT", FILE + "?prune", exported)
                            .ok()
                            .get("unchanged")
                            .asInt())
                    .isEqualTo(count + 1);
        }
    }

    @Test
    void anImportObeysTheTimelockAndRemovesOnlyWhenAsked() {
        Api api = Api.fresh();
        api.add(DAPP, "WethFilter");
        api.add(OTHER, "none");
        time.advance(TrustlistResource.TIMELOCK);
        String file = "entries:\n  - {dapps: [%s, %s], filter: none}".formatted(DAPP, FRIEND);

        assertThat(api.send("PUT", FILE + "?prune&dryRun", file)
                        .ok()
                        .get("removed")
                        .asInt())
                .isEqualTo(1);
        assertThat(api.send("PUT", FILE + "?prune&dry-run", file).refusal(400))
                .startsWith("dry-run is not a query parameter");
        assertThat(api.send("PUT", FILE, file).ok().get("updatesRequested").asInt())
                .isEqualTo(1);
        assertThat(api.verdict(deposit(DAPP, THIEF), pay(FRIEND, 1), pay(OTHER, 1))
                        .findValuesAsText("rule"))
                .containsExactly("filter-refused", "pending-entry", "entry");

        assertThat(api.send("PUT", FILE + "?prune", file).ok().get("unchanged").asInt())
                .isEqualTo(2);
        assertThat(api.rule(pay(OTHER, 1))).isEqualTo("unlisted");
    }

    @Test
    void aFaultGivesItsLineAndChangesNothing() {
        Api api = Api.fresh();
        String start = "entries:\n  - dapp: %s\n    filter: none\n".formatted(DAPP);
        Function<String, String> refusal =
                rest -> api.send("PUT", FILE, start + rest).refusal(400);

        assertThat(refusal.apply("  - dapp: 0x12\n    filter: none"))
                .startsWith("line 4: entries[1].dapp is not an address");
        assertThat(refusal.apply("  - filter: none\n    dapp: " + DAPP))
                .isEqualTo("line 5: entries[1].dapp repeats the address on line 2");
        assertThat(refusal.apply("    lable: Pool")).startsWith("line 4: entries[0].lable is not a field here");
        assertThat(refusal.apply("network: base")).startsWith("line 4: network is not local");
        assertThat(refusal.apply("\t- x")).startsWith("line 4: not valid YAML");
        assertThat(api.get(Api.ENTRIES).ok().get("entries")).isEmpty();
    }

    @Test
    void aFileMayComeWithCurlsDefaultContentType() {
        Api api = Api.fresh();
        String dapps = IntStream.rangeClosed(1, 1000)
                .mapToObj(i -> address(i).toString())
                .collect(Collectors.joining(", "));

        Api.Reply reply = Api.request(
                "PUT",
                "/trustlists/v1" + FILE,
                "entries: {label: 100% A&B, filter: none, dapps: [" + dapps + "]}",
                "Content-Type",
                "application/x-www-form-urlencoded",
                "X-Access-Key",
                api.project() + "-access-key",
                "Authorization",
                "bearer " + api.token());

        assertThat(reply.ok().get("added").asInt()).isEqualTo(1000);
    }
}
