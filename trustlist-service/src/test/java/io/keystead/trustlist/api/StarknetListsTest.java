package io.keystead.trustlist.api;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import io.keystead.starknet.Felt;
import io.quarkus.test.common.QuarkusTestResource;
import io.quarkus.test.junit.QuarkusTest;
import jakarta.inject.Inject;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

@QuarkusTest
@QuarkusTestResource(TrustlistResource.class)
class StarknetListsTest {
    private static final String LIST = "/networks/starknet/lists/0";
    private static final String STRK = "0x04718f5a0fc34cc1af16a1cdee98ffb20c31f5cd61d6ab07201858f4287c938d";
    private static final String WALLET = "0xa11ce";
    private static final String FILE = """
            network: SN_MAIN
            entries:
              - dapp: 0x0DA99
                label: Vault
                filter:
                  starknet:
                    - {method: approve, call: approval, where: [{u256: 1, atMost: $most}]}
                    - {method: deposit, where: [{felt: 2, equals: wallet}]}
                    - {method: withdraw, where: [{felt: 5, notEquals: 1}]}
                    - typedData: {name: Vault, primaryType: [Order, Session, OutsideExecution]}
                params: {most: 100}
              - {dapp: 0xf4ee, filter: none}
            """;

    @Inject
    TestTime time;

    @Test
    void aCallIsJudgedByWhoGetsTheFunds() {
        Api api = listed();
        String cases = """
                STRK transfer 0xf4ee 5 0 = entry
                STRK transfer 0xbad 5 0 = unlisted
                STRK transfer 0x000a11ce 5 0 = self
                STRK transfer 0xf4ee 5 0 0 = malformed
                STRK transfer 0xf4ee 0x100000000000000000000000000000000 0 = malformed
                STRK transferFrom 0xf4ee 0xbad 5 0 = unlisted
                STRK transfer_from 0xbad 0xf4ee 5 0 = entry
                STRK 0x83afd3f4caedc6eebf44246fe54e38c95e3179a5ec9ea81740eca5b482d12e 0xbad 5 0 = unlisted
                0xf4ee transfer 0xbad 5 0 = unlisted
                STRK approve 0xda99 100 0 = filter
                STRK approve 0xda99 100 1 = filter-refused
                STRK transfer 0xda99 1 0 = filter-refused
                STRK approve 0xbad 0 0 = revocation
                0xc011 approve 0xbad 0 0 = unlisted
                STRK increase_allowance 0xbad 1 0 = unlisted
                STRK increaseAllowance 0xbad 1 0 = unlisted
                STRK decrease_allowance 0xbad 1 0 = revocation
                0xc011 set_approval_for_all 0xbad 2 = unlisted
                0xc011 setApprovalForAll 0xbad 0 = revocation
                0xc011 safe_transfer_from 0xa11ce 0xbad 1 0 0 = unlisted
                0xc011 safeBatchTransferFrom 0xa11ce 0xf4ee 1 1 0 1 1 0 0 = entry
                0xda99 deposit 5 0 0xa11ce = filter
                0xda99 deposit 5 0 0xbad = filter-refused
                0xda99 withdraw 5 = filter-refused
                0xda99 upgrade = filter-refused
                0x0a11ce transfer 0xf4ee 5 0 = own-account
                """;

        for (String line : cases.lines().toList()) {
            String[] sides = line.split(" = ", 2);
            assertThat(verdict(api, sides[0]).at("/calls/0/rule").asText())
                    .as(line)
                    .isEqualTo(sides[1]);
        }
    }

    @Test
    void oneUnsafeCallRefusesABatchAndTheSummarySaysWhatWouldHappen() {
        JsonNode verdict = verdict(listed(), "STRK approve 0xda99 100 0", "STRK transfer 0xbad 2500000000000000000 0");

        assertThat(verdict.get("authorised").asBoolean()).isFalse();
        assertThat(verdict.at("/calls/0/method").asText()).isEqualTo("approve");
        assertThat(verdict.at("/calls/1/spender").asText())
                .isEqualTo(Felt.of(0xbad).padded());
        assertThat(verdict.get("summary").asText()).endsWith(", then send 2.5 STRK to 0x0000…0bad on Starknet");
    }

    @Test
    void typedDataNeedsARuleAndNoRuleAllowsASessionOrAnOutsideExecution() {
        Api api = listed();

        assertThat(signing(api, "Vault", "SN_MAIN", "Order")).isEqualTo("filter");
        assertThat(signing(api, "Vault", "SN_MAIN", "Withdrawal")).isEqualTo("unknown-typed-data");
        assertThat(signing(api, "Other", "SN_MAIN", "Order")).isEqualTo("unknown-typed-data");
        assertThat(signing(api, "Vault", "1", "Order")).isEqualTo("other-chain");
        assertThat(signing(api, "Vault", "SN_MAIN", "Session")).isEqualTo("session");
        assertThat(signing(api, "Vault", "SN_MAIN", "OutsideExecution")).isEqualTo("own-account");
        api.send("DELETE", LIST + "/entries/0xda99", "").ok();
        assertThat(signing(api, "Vault", "SN_MAIN", "Order")).isEqualTo("unknown-typed-data");
    }

    @Test
    void aContactCountsAndAnExportImportsUnchanged() {
        Api api = listed();

        api.internal(
                        "wallet-rules/add-contact",
                        Map.of(
                                "network",
                                "SN_MAIN",
                                "wallet",
                                Felt.parse(WALLET).padded(),
                                "contact",
                                Felt.of(0xbad).padded()))
                .ok();

        assertThat(verdict(api, "STRK transfer 0xbad 5 0").at("/calls/0/rule").asText())
                .isEqualTo("contact");
        assertThat(api.send("PUT", LIST + "/file", api.get(LIST + "/file").text())
                        .ok()
                        .get("unchanged")
                        .asInt())
                .isEqualTo(2);
    }

    @Test
    void whatBelongsToTheOtherFamilyIsRefused() {
        Api api = Api.fresh();
        String evm = "0x" + "1".repeat(40);

        assertThat(api.send("POST", LIST + "/entries", "{dapp: 0x1, filter: [{method: none}]}")
                        .refusal(400))
                .contains("under starknet");
        assertThat(api.send("POST", Api.ENTRIES, "{dapp: " + evm + ", filter: {starknet: [{method: a}]}}")
                        .refusal(400))
                .contains("EVM network");
        assertThat(api.send("PUT", LIST + "/contract", Map.of("address", evm)).refusal(400))
                .contains("for EVM networks");
        assertThat(api.send(
                                "POST",
                                "/evaluate",
                                Map.of(
                                        "network",
                                        "starknet",
                                        "wallet",
                                        WALLET,
                                        "calls",
                                        List.of(Map.of("to", evm, "data", "0x"))))
                        .refusal(400))
                .startsWith("calls[0].entrypoint");
    }

    private Api listed() {
        Api api = Api.fresh();
        api.send("PUT", LIST + "/file", FILE).ok();
        assertThat(verdict(api, "STRK transfer 0xf4ee 5 0").at("/calls/0/rule").asText())
                .isEqualTo("pending-entry");
        time.advance(TrustlistResource.TIMELOCK);
        return api;
    }

    /** Each call is its contract, its entry point and its calldata, with spaces between. */
    @Test
    void theUnsafePartsOfABatchHaveACostOnlyIfAllCanBeRead() {
        Api api = listed();
        String small = "STRK transfer 0xbad 5 0";

        assertThat(verdict(api, small, "STRK approve 0xbad 1 1", "STRK transfer 0xf4ee 9 0")
                        .get("cost")
                        .toString())
                .isEqualTo("[{\"token\":\"native\",\"amount\":\"340282366920938463463374607431768211462\"}]");
        assertThat(List.of(
                        "0xda99 upgrade",
                        "STRK transfer 0xbad 5 0 0",
                        "0xc011 approve 0xbad 0 0",
                        "0xc011 set_approval_for_all 0xbad 1",
                        "STRK approve 0xbad 0x%1$s 0x%1$s".formatted("f".repeat(32))))
                .noneMatch(call -> verdict(api, small, call).has("cost"));
    }

    private static JsonNode verdict(Api api, String... calls) {
        var parsed = Stream.of(calls)
                .map(call -> List.of(call.replace("STRK", STRK).split(" ", -1)))
                .map(words -> Map.of(
                        "contractAddress",
                        words.get(0),
                        "entrypoint",
                        words.get(1),
                        "calldata",
                        words.subList(2, words.size())))
                .toList();
        return api.internal("verdicts", Map.of("network", "SN_MAIN", "wallet", WALLET, "calls", parsed))
                .ok();
    }

    private static String signing(Api api, String name, String chainId, String type) {
        String request = """
                {"network": "starknet", "wallet": "0xa11ce", "typedData": {"primaryType": "TYPE", "message": {"id": 1},
                  "domain": {"name": "%s", "chainId": "%s"},
                  "types": {"TYPE": [{"name": "id", "type": "felt"}],
                    "StarkNetDomain": [{"name": "name", "type": "felt"}, {"name": "chainId", "type": "felt"}]}}}""".formatted(name, chainId);
        return api.send("POST", "/evaluate", request.replace("TYPE", type))
                .ok()
                .at("/calls/0/rule")
                .asText();
    }
}
