package io.keystead.indexer.api;

import static io.keystead.indexer.api.IndexerCalls.amounts;
import static io.keystead.indexer.api.IndexerCalls.eventually;
import static io.keystead.indexer.api.IndexerCalls.tool;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import io.keystead.indexer.chain.Id;
import io.keystead.indexer.chain.Transfer;
import io.keystead.indexer.support.Tokens;
import io.keystead.platform.database.Sql;
import io.quarkus.test.common.QuarkusTestResource;
import io.quarkus.test.junit.QuarkusTest;
import io.vertx.mutiny.sqlclient.Pool;
import jakarta.inject.Inject;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

/** What {@code includeNative} and {@code metadataOptions} add and leave out. */
@QuarkusTest
@QuarkusTestResource(IndexerResourceSetup.class)
class ListingOptionsTest {
    private static final String ZERO = "0x" + "00".repeat(20);

    IndexerResourceSetup.World world;

    @Inject
    Pool database;

    private final IndexerCalls ada = new IndexerCalls();

    @Test
    void nativeTransfersShowOnlyWhenAskedForAndEachIsAMovement() {
        world.tokens().mint(world.listed(), ada.address, 1);
        world.tokens().mint(world.listed(), ada.address, 2);
        ada.settled(world);
        storeNative(2, 0, -1, 0, 20);
        storeNative(2, 0, -1, 1, 21);
        storeNative(1, 1, 5, 0, 10);

        assertThat(amounts(ada.history())).containsExactly("2", "1");
        for (String contract : List.of(ZERO, Transfer.NATIVE.toString())) {
            assertThat(amounts(ada.history("filter", filter(contract)))).isEmpty();
        }

        JsonNode history = ada.history("includeNative", true, "includeMetadata", true);
        assertThat(history.at("/transactions/0/transfers"))
                .extracting(each -> String.join(
                        " ",
                        each.get("contractType").asText(),
                        each.get("contractAddress").asText(),
                        each.at("/amounts/0").asText(),
                        each.get("logIndex").asText()))
                .containsExactly(
                        "NATIVE " + ZERO + " 20 -1", "NATIVE " + ZERO + " 21 -1", "ERC20 " + world.listed() + " 2 0");
        assertThat(history.at("/transactions/1/transfers/0/logIndex").asInt()).isEqualTo(5);
        assertThat(pages("includeNative", true)).containsExactly(List.of("20", "21", "2"), List.of("10"), List.of("1"));
        assertThat(amounts(ada.history("includeNative", true, "filter", filter(ZERO))))
                .containsExactly("20", "21", "10");
        assertThat(amounts(ada.history("includeNative", true, "filter", filter(world.listed()))))
                .containsExactly("2", "1");
        assertThat(amounts(ada.history("includeNative", true, "metadataOptions", Map.of("verifiedOnly", true))))
                .hasSize(5);
    }

    @Test
    void spamIsMarkedAndIsLeftOutBeforePaging() {
        String editions = world.tokens().deploy("Editions");
        String lookalike = world.tokens().deploy("Coin");
        world.tokens().mint(world.listed(), ada.address, 1);
        world.tokens().send(editions, "mintRun(address,uint256,uint256,uint256)", ada.address, 1, 1, 2);
        world.tokens().mint(lookalike, ada.address, 3);
        world.tokens().send(world.listed(), "move(address,address,uint256)", ada.address, Tokens.account(0), 0);
        ada.settled(world);
        Sql.update(database, "update contracts set spam = 'link' where contract = $1", (Object)
                        Id.ofHex(lookalike).bytes())
                .await()
                .indefinitely();
        eventually(() -> assertThat(ada.balances().get("balances"))
                .filteredOn(row -> row.has("isSpam"))
                .extracting(row -> row.get("contractAddress").asText())
                .containsExactly(lookalike));

        assertThat(ada.history().get("transactions"))
                .extracting(each -> each.at("/transfers/0/isSpam").asText())
                .containsExactly("true", "true", "", "");
        assertThat(pages("metadataOptions", Map.of("excludeSpam", true))).containsExactly(List.of("2"), List.of("1"));
        assertThat(pages("metadataOptions", Map.of("verifiedOnly", true))).containsExactly(List.of("0"), List.of("1"));
        assertThat(pages("metadataOptions", Map.of("unverifiedOnly", true, "excludeSpam", true)))
                .containsExactly(List.of("2"));

        for (boolean byToken : List.of(true, false)) {
            assertThat(held(byToken, Map.of())).containsExactlyInAnyOrder("1", "2", "3");
            assertThat(held(byToken, Map.of("excludeSpam", true))).containsExactlyInAnyOrder("1", "2");
            assertThat(held(byToken, Map.of("unverifiedOnly", true))).containsExactlyInAnyOrder("2", "3");
            assertThat(held(byToken, Map.of("verifiedOnly", true, "includeContracts", List.of(lookalike))))
                    .containsExactlyInAnyOrder("1", "3");
        }
        assertThat(ada.balances("metadataOptions", Map.of("verifiedOnly", true), "page", Map.of("pageSize", 1))
                        .at("/page/more")
                        .asText())
                .isEqualTo("false");

        assertThat(shownToAgents("list_balances", Map.of())).containsExactlyInAnyOrder("ETH", "USDC", editions);
        assertThat(shownToAgents("list_balances", Map.of("includeSpam", true))).contains(lookalike + " spam");
        assertThat(shownToAgents("get_history", Map.of())).containsExactly(editions, "USDC");
        assertThat(shownToAgents("get_history", Map.of("token", "usdc"))).containsExactly("USDC");
        assertThat(shownToAgents("get_history", Map.of("token", lookalike))).containsExactly(lookalike + " spam");
        assertThat(shownToAgents("get_history", Map.of("includeSpam", true)))
                .containsExactly("USDC spam", lookalike + " spam", editions, "USDC");
    }

    @Test
    void aPaymentOfEtherIsCoveredAndAgentsSeeItInWholeTokens() {
        world.tokens().mint(world.listed(), ada.address, 1);
        ada.settled(world);
        JsonNode receipt = world.tokens().anvil().pay(ada.address, BigInteger.valueOf(1_500_000_000_000_000_000L));
        JsonNode coverage = ada.settled(world).get("coverage");

        assertThat(amounts(ada.history())).containsExactly("1");
        JsonNode payment = ada.history("includeNative", true).at("/transactions/0");
        assertThat(payment.get("txnHash")).isEqualTo(receipt.get("transactionHash"));
        assertThat(payment.at("/transfers/0/from")).isEqualTo(receipt.get("from"));
        assertThat(coverage.at("/nativeTransfers/source").asText()).isEqualTo("traces");
        assertThat(coverage.at("/nativeTransfers/internalFromBlock").asLong(Long.MAX_VALUE))
                .isLessThanOrEqualTo(payment.get("blockNumber").asLong());
        assertThat(coverage.path("historyFromBlock").asText()).isEqualTo("0");
        assertThat(shownToAgents("get_history", Map.of())).containsExactly("ETH", "USDC");
        JsonNode ether = tool("get_history", Map.of("address", ada.address, "token", " eth "));
        assertThat(ether.findValuesAsText("amount")).containsExactly("1.5");
        assertThat(ether.findValuesAsText("type")).containsExactly("NATIVE");
        assertThat(ether.findValuesAsText("verified")).containsExactly("true");
    }

    /** Stores a native transfer beside the token transfer of this amount, in its transaction or in a later one. */
    private void storeNative(long besideAmount, int laterBy, int logIndex, int position, long wei) {
        Sql.update(
                        database,
                        """
                        insert into transfers (block_number, block_time, txn_index, log_index, batch_index, standard,
                            network, block_hash, txn_hash, contract, sender, recipient, token_id, amount)
                        select block_number, block_time, txn_index + $3, $4, $5, 20,
                            network, block_hash, txn_hash, $6, contract, recipient, 0, $7
                        from transfers where recipient = $1 and amount = $2
                        """,
                        Id.ofHex(ada.address).bytes(),
                        BigInteger.valueOf(besideAmount),
                        laterBy,
                        logIndex,
                        position,
                        Transfer.NATIVE.bytes(),
                        BigInteger.valueOf(wei))
                .await()
                .indefinitely();
    }

    private Map<String, String> filter(String contract) {
        return Map.of("accountAddress", ada.address, "contractAddress", contract);
    }

    /** The amounts on each page of one transaction. */
    private List<List<String>> pages(String option, Object value) {
        List<List<String>> pages = new ArrayList<>();
        JsonNode reply = ada.history(option, value, "page", Map.of("pageSize", 1));
        pages.add(amounts(reply));
        while (reply.at("/page/more").asBoolean()) {
            reply = ada.history(option, value, "page", reply.get("page"));
            pages.add(amounts(reply));
        }
        return pages;
    }

    private List<String> held(boolean byToken, Map<String, ?> options) {
        return ada.balances("includeCollectionTokens", byToken, "metadataOptions", options)
                .findValuesAsText("balance");
    }

    private List<String> shownToAgents(String name, Map<String, ?> options) {
        Map<String, Object> arguments = new HashMap<>(options);
        arguments.put("address", ada.address);
        return tool(name, arguments).findParents("token").stream()
                .map(row -> row.get("token").asText() + (row.path("spam").asBoolean() ? " spam" : ""))
                .toList();
    }
}
