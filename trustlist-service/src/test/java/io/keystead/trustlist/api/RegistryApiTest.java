package io.keystead.trustlist.api;

import static io.keystead.trustlist.Fixtures.DAPP;
import static io.keystead.trustlist.Fixtures.FRIEND;
import static io.keystead.trustlist.Fixtures.THIEF;
import static io.keystead.trustlist.Fixtures.WALLET;
import static io.keystead.trustlist.Fixtures.deposit;
import static io.keystead.trustlist.Fixtures.pay;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import io.keystead.evm.Call;
import io.keystead.platform.json.Json;
import io.keystead.testbed.LocalKafka;
import io.quarkus.test.common.QuarkusTestResource;
import io.quarkus.test.junit.QuarkusTest;
import jakarta.inject.Inject;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

@QuarkusTest
@QuarkusTestResource(TrustlistResource.class)
class RegistryApiTest {
    @Inject
    TestTime time;

    LocalKafka kafka;

    @Test
    void anEntryCountsInItsOwnProjectAndNetworkAfterTheTimelock() {
        Api api = Api.fresh();
        api.send("POST", Api.ENTRIES, Map.of("dapp", DAPP, "label", "Pool #1", "filter", "aavev2filter"))
                .ok();
        assertThat(api.rule(deposit(DAPP, WALLET))).isEqualTo("pending-entry");

        time.advance(TrustlistResource.TIMELOCK);

        JsonNode verdict = api.evaluate(deposit(DAPP, WALLET)).ok();
        assertThat(verdict.get("authorised").asBoolean()).isTrue();
        assertThat(verdict.at("/calls/0")).isEqualTo(Json.readTrusted("""
                {"authorised": true, "spender": "%s", "rule": "filter", "list": 0, "filter": "AaveV2Filter",
                 "method": "deposit(address,uint256,address,uint16)", "action": "call method 0xe8eda9df of 0x3333…3333",
                 "explanation": "Pool #1 (0x3333…3333) is on the list “Default”, which allows this."}""".formatted(DAPP), JsonNode.class));
        assertThat(Api.fresh().rule(deposit(DAPP, WALLET))).isEqualTo("unlisted");
        assertThat(api.get("/networks/0x2105/lists/0/entries").ok().get("entries"))
                .isEmpty();

        api.send("DELETE", Api.ENTRIES + "/" + DAPP, "").ok();
        assertThat(api.evaluate(deposit(DAPP, WALLET)).ok().get("authorised").asBoolean())
                .isFalse();
    }

    @Test
    void aHandoverEndsTheOldTokenAndNoTokenReachesAnEvent() {
        Api admin = Api.fresh();
        String list = Api.LOCAL + "/lists/7";
        String first = admin.send("POST", Api.LOCAL + "/lists", "{id: 7, name: Games, owner: Studio}")
                .ok()
                .get("token")
                .asText();
        String second = admin.withToken(first)
                .send("PUT", list + "/owner", "owner: Publisher")
                .ok()
                .get("token")
                .asText();
        Map<String, Object> entry = Map.of("dapp", DAPP, "filter", "none");

        for (Api stranger : List.of(admin, admin.withToken(first), admin.withToken(""))) {
            assertThat(stranger.send("POST", list + "/entries", entry).refusal(401))
                    .startsWith("Authorization");
        }
        admin.withToken(second).send("POST", list + "/entries", entry).ok();
        assertThat(admin.get(list).ok().get("owner").asText()).isEqualTo("Publisher");
        assertThat(admin.events(kafka, 3).toString() + admin.get(Api.LOCAL).text())
                .doesNotContain(first, second, "token");
    }

    @Test
    void aProjectWithNoAdminTokenCannotBeEdited() {
        assertThat(Api.request(
                                "POST",
                                "/trustlists/v1" + Api.ENTRIES,
                                "{}",
                                "X-Access-Key",
                                "ownerless-key",
                                "Authorization",
                                "Bearer null")
                        .refusal(401))
                .contains("trustlists.adminToken");
    }

    @Test
    void concurrentAdditionsOfOneAddressLeaveOneWinner() {
        Api api = Api.fresh();
        ExecutorService threads = Executors.newFixedThreadPool(8);
        List<CompletableFuture<Integer>> tries = IntStream.range(0, 8)
                .mapToObj(i -> CompletableFuture.supplyAsync(
                        () -> api.send("POST", Api.ENTRIES, Map.of("dapp", DAPP, "filter", "none"))
                                .status(),
                        threads))
                .toList();
        threads.shutdown();

        assertThat(tries.stream().map(CompletableFuture::join))
                .containsOnlyOnce(201)
                .containsOnly(201, 412);
    }

    @Test
    void entriesComeInPagesAndPendingOnesAlone() {
        Api api = Api.fresh();
        List.of(THIEF, FRIEND, DAPP).forEach(dapp -> api.add(dapp, "none"));
        time.advance(TrustlistResource.TIMELOCK);
        api.send("PUT", Api.ENTRIES + "/" + DAPP + "/update", "filter: WethFilter")
                .ok();

        JsonNode first = api.get(Api.ENTRIES + "?limit=2").ok();
        JsonNode second = api.get(
                        Api.ENTRIES + "?limit=2&after=" + first.get("next").asText())
                .ok();

        assertThat(first.findValuesAsText("dapp")).containsExactly(FRIEND.toString(), DAPP.toString());
        assertThat(second.findValuesAsText("dapp")).containsExactly(THIEF.toString());
        assertThat(second.has("next")).isFalse();
        assertThat(api.get(Api.ENTRIES + "?pending").ok().findValuesAsText("dapp"))
                .containsExactly(DAPP.toString());
        api.send("DELETE", Api.ENTRIES + "/" + DAPP + "/update", "").ok();
        assertThat(api.get(Api.ENTRIES + "?pending").ok().get("entries")).isEmpty();
    }

    @Test
    void aFilterCanBeTriedByNameOrAsRules() {
        Api api = Api.fresh().withToken("");
        Function<Object, String> test = filter -> api.send(
                        "POST",
                        "/filters/test",
                        Map.of(
                                "filter",
                                filter,
                                "wallet",
                                WALLET,
                                "spender",
                                DAPP,
                                "to",
                                DAPP,
                                "data",
                                deposit(DAPP, THIEF).data()))
                .text();

        assertThat(test.apply("AaveV2Filter")).isEqualTo("{\"valid\":false,\"reverted\":false}");
        assertThat(test.apply(Map.of("method", "deposit(address,uint256,address,uint16)")))
                .startsWith("{\"valid\":true");
        assertThat(test.apply(Map.of("contract", DAPP))).contains("network is required");
        assertThat(api.get("/filters").ok()).hasSize(20);
    }

    @Test
    void badRequestsNameTheirField() {
        Api api = Api.fresh();
        Function<String, String> evaluate = rest -> api.send(
                        "POST", "/evaluate", "{\"network\": 31337, \"wallet\": \"%s\"%s}".formatted(WALLET, rest))
                .refusal(400);

        assertThat(evaluate.apply("")).startsWith("calls is required");
        assertThat(evaluate.apply(", \"calls\": [null]")).startsWith("calls[0]");
        assertThat(evaluate.apply(", \"calls\": [{\"to\": \"0x12\"}]")).startsWith("calls[0].to is not an address");
        assertThat(evaluate.apply(", \"calls\": [{\"to\": \"%s\", \"value\": -1}]".formatted(DAPP)))
                .startsWith("calls[0].value is negative");
        assertThat(evaluate.apply(", \"typedData\": {}")).startsWith("typedData.types");
        assertThat(api.evaluate(Collections.nCopies(101, pay(DAPP, 1)).toArray(Call[]::new))
                        .refusal(400))
                .contains("more than 100");
        assertThat(api.get("/networks/nowhere").refusal(400)).startsWith("network");
        assertThat(api.get(Api.LOCAL + "/lists/256").refusal(400)).isEqualTo("list must be from 0 to 255");
        assertThat(api.get(Api.LOCAL + "/lists/9").refusal(404)).isEqualTo("There is no list 9.");
        assertThat(api.get(Api.ENTRIES + "?limit=0").refusal(400)).startsWith("limit");
        assertThat(api.send("POST", Api.ENTRIES, "").refusal(400)).contains("empty");
        assertThat(api.send("POST", Api.ENTRIES, Map.of("dapp", DAPP)).refusal(400))
                .contains("filter is required");
        assertThat(Api.request("GET", "/trustlists/v1/networks", "").refusal(401))
                .startsWith("X-Access-Key");
        assertThat(Api.request("POST", "/internal/verdicts", "{}").status()).isEqualTo(401);
    }
}
