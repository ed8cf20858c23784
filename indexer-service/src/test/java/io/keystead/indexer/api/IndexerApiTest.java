package io.keystead.indexer.api;

import static io.keystead.indexer.api.IndexerCalls.eventually;
import static io.keystead.indexer.api.IndexerCalls.post;
import static io.keystead.indexer.api.IndexerCalls.tool;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import io.keystead.indexer.support.Tokens;
import io.keystead.platform.json.Json;
import io.keystead.testbed.LocalKafka;
import io.quarkus.test.common.QuarkusTestResource;
import io.quarkus.test.junit.QuarkusTest;
import java.time.Instant;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

@QuarkusTest
@QuarkusTestResource(IndexerResourceSetup.class)
class IndexerApiTest {
    IndexerResourceSetup.World world;
    LocalKafka kafka;

    private final IndexerCalls calls = new IndexerCalls();
    private final String ada = calls.address;

    @Test
    void anAddressIsFollowedOnceItIsAskedForAndTheAnswerSaysHowCompleteItIs() {
        String coin = world.tokens().deploy("Coin");
        world.tokens().mint(coin, ada, 5);

        assertThat(balances().at("/coverage/backfilling").asBoolean()).isTrue();

        JsonNode answer = settled();
        assertThat(answer.findValuesAsText("balance")).containsExactly("5");
        assertThat(answer.at("/coverage/blockNumber").asLong())
                .isEqualTo(world.tokens().anvil().blockNumber());
        assertThat(balances("accountAddress", " 0x" + ada.substring(2).toUpperCase(Locale.ROOT))
                        .get("balances"))
                .isEqualTo(answer.get("balances"));
    }

    @Test
    void aCollectionIsOneSummaryOrPagesOfTokens() {
        String editions = world.tokens().deploy("Editions");
        world.tokens().send(editions, "mintRun(address,uint256,uint256,uint256)", ada, 1, 45, 2);

        JsonNode summary = settled().at("/balances/0");
        assertThat(Stream.of("contractType", "balance", "uniqueCollectibles", "isSummary")
                        .map(field -> summary.get(field).asText()))
                .containsExactly("ERC1155", "90", "45", "true");

        JsonNode first = balances("contractAddress", editions, "page", Map.of("pageSize", 1000));
        assertThat(first.get("balances")).hasSize(40);
        for (Object next : List.of(first.get("page"), Map.of("page", 1))) {
            assertThat(balances("contractAddress", editions, "page", next).findValuesAsText("tokenID"))
                    .containsExactly("41", "42", "43", "44", "45");
        }
        assertThat(balances("contractAddress", editions, "tokenID", "0x10").findValuesAsText("tokenID"))
                .containsExactly("16");
    }

    @Test
    void metadataComesFromDataAndIpfsUrisInTheBackground() {
        String kittens = world.tokens().deploy("Collection");
        List<String> uris =
                List.of("data:application/json,{\"name\":\"Tom\"}", "ipfs://QmCat/1.json", "ftp://unusable");
        for (int id = 0; id < uris.size(); id++) {
            world.tokens().send(kittens, "describe(uint256,string)", id, uris.get(id));
            world.tokens().send(kittens, "give(address,uint256)", ada, id);
        }

        eventually(() -> assertThat(balances("contractAddress", kittens, "includeMetadata", true)
                        .get("balances"))
                .extracting(row -> row.at("/contractInfo/symbol").asText() + " "
                        + row.at("/tokenMetadata/name").asText())
                .containsExactly("KIT Tom", "KIT /ipfs/QmCat/1.json", "KIT "));
    }

    @Test
    void anUpgradedTokenGetsItsNewDecimalsAndIsJudgedByItsNewSymbol() {
        String token = world.tokens().deploy("Impostor");
        world.tokens().answer(token, "balanceOf(address)", Tokens.word(2_000_000));
        world.tokens().answer(token, "decimals()", Tokens.word(6));
        world.tokens().addToOutbox(token, 3, ada, Tokens.word(2_000_000));
        settled();
        assertThat(tool("list_balances", Map.of("address", ada)).findValuesAsText("balance"))
                .contains("2");

        world.tokens().answer(token, "decimals()", Tokens.word(8));
        world.tokens().answer(token, "symbol()", "0x55534443" + "0".repeat(56));
        String upgraded = "0xbc7cd75a20ee27fd9adebab32041f755214dbc6bffa90cc0225b39da2e5c2d3b";
        world.tokens().send(token, "announce(uint256,uint256[4],bytes)", 2, List.of(upgraded, 1, 0, 0), "0x");
        eventually(() -> assertThat(balances("includeMetadata", true).findValuesAsText("spam"))
                .containsExactly("true"));
        assertThat(tool("check_balance", Map.of("address", ada, "token", token)).findValuesAsText("balance"))
                .containsExactly("0.02");
        assertThat(balances("includeMetadata", true).findValuesAsText("decimals"))
                .containsExactly("8");
    }

    @Test
    void onlyAConfiguredTokenHasASymbolForAgentsAndAPriceThatIsFresh() {
        String lookalike = world.tokens().deploy("Coin");
        world.tokens().mint(lookalike, ada, 999_000_000);
        world.tokens().mint(world.listed(), ada, 2_500_000);
        world.tokens()
                .send(
                        world.feed(),
                        "report(int256,uint256)",
                        99_000_000,
                        Instant.now().getEpochSecond());

        settled();
        eventually(() -> assertThat(balances().findValuesAsText("balanceUSD")).containsExactly("2.48"));
        assertThat(tool("check_balance", Map.of("address", ada, "token", "usdc"))
                        .get("balance")
                        .asText())
                .isEqualTo("2.5");
        assertThat(tool("list_balances", Map.of("address", ada, "includeSpam", true))
                        .findValuesAsText("token"))
                .containsExactlyInAnyOrder("ETH", "USDC", lookalike);

        world.tokens().send(world.feed(), "report(int256,uint256)", 99_000_000, 1);
        eventually(() -> assertThat(balances().findValuesAsText("balanceUSD")).isEmpty());
    }

    @Test
    void historyIsNewestFirstAndCanBeFiltered() {
        String coin = world.tokens().deploy("Coin");
        world.tokens().mint(world.listed(), ada, 1);
        world.tokens().mint(coin, ada, 10);
        long minted = world.tokens().anvil().blockNumber();
        world.tokens().send(coin, "move(address,address,uint256)", ada, Tokens.account(0), 4);
        settled();

        assertThat(history(Map.of("accountAddress", ada))).containsExactly("SEND 4", "RECEIVE 10", "RECEIVE 1");
        assertThat(history(Map.of("accountAddress", ada, "contractAddress", coin, "toBlock", minted)))
                .containsExactly("RECEIVE 10");
    }

    @Test
    void aWalletEventStartsFollowingAndAnUnreadableOneBecomesADeadLetter() {
        world.tokens().mint(world.listed(), ada, 3);
        byte[] created = Json.bytes(
                Map.of("type", "io.keystead.wallet.created", "data", Map.of("type", "ethereum", "address", ada)));

        for (byte[] record : List.of("not JSON".getBytes(UTF_8), created, created)) {
            kafka.publish("keystead.wallets", "key", record);
        }

        eventually(() -> assertThat(kafka.read("keystead.balances"))
                .filteredOn(message -> message.key().equals(ada))
                .hasSize(1));
        assertThat(kafka.read("keystead.wallets.dead-letter"))
                .extracting(LocalKafka.Message::value)
                .containsExactly("not JSON");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            local   | GetTokenBalances      | {}                                                             | accountAddress
            local   | GetTokenBalances      | {"accountAddress":"0x12"}                                      | accountAddress
            local   | GetTokenBalances      | {"accountAddress":"ADA","tokenID":"1"}                         | tokenID
            local   | GetTokenBalances      | {"accountAddress":"ADA","page":{"page":-1}}                    | page.page
            local   | GetTokenBalances      | {"accountAddress":"ADA","page":{"after":"'; --"}}              | page.after
            local   | GetTransactionHistory | {"filter":{}}                                                  | filter.accountAddress
            local   | GetTransactionHistory | {"filter":{"accountAddress":"ADA","fromBlock":2,"toBlock":1}}  | filter.fromBlock
            local   | GetTransactionHistory | {"filter":{"accountAddress":"ADA"},"includeNative":[]}         | includeNative
            local   | GetTokenBalances      | {"accountAddress":"ADA","metadataOptions":{"includeContracts":["0x1"]}} | metadataOptions.includeContracts[0]
            local   | GetTokenBalances      | {"accountAddress":"ADA","metadataOptions":{"verifiedOnly":true,"unverifiedOnly":true}} | metadataOptions.unverifiedOnly
            base    | GetNativeTokenBalance | {"accountAddress":"ADA"}                                       | network
            nowhere | GetNativeTokenBalance | {"accountAddress":"ADA"}                                       | network
            """)
    void badInputIsRefusedByField(String network, String method, String body, String field) {
        JsonNode refusal = post("/indexer/" + network + "/rpc/Indexer/" + method, body.replace("ADA", ada));

        assertThat(refusal.path("status").asInt()).as("%s", refusal).isEqualTo(400);
        assertThat(refusal.at("/details/field").asText()).isEqualTo(field);
    }

    private JsonNode settled() {
        return calls.settled(world);
    }

    private JsonNode balances(Object... fields) {
        return calls.balances(fields);
    }

    private static Stream<String> history(Map<String, ?> filter) {
        return post("/indexer/31337/rpc/Indexer/GetTransactionHistory", Json.text(Map.of("filter", filter)))
                .get("transactions")
                .valueStream()
                .map(each -> each.at("/transfers/0/transferType").asText() + " "
                        + each.at("/transfers/0/amounts/0").asText());
    }
}
