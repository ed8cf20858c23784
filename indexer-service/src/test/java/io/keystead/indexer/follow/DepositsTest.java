package io.keystead.indexer.follow;

import static io.keystead.indexer.support.Tokens.account;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import io.keystead.indexer.support.Tokens;
import java.math.BigInteger;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class DepositsTest {
    private static final String ADA = account(1);
    private static final String BOB = account(2);
    private static final String STRANGER = account(9);
    private static final String MOVE = "move(address,address,uint256)";

    @AutoClose
    private final Rig rig = new Rig();

    private final Tokens tokens = rig.tokens;
    private final String coin = tokens.deploy("Coin");
    private final String feeCoin = tokens.deploy("FeeCoin");
    private final String weth = tokens.deploy("WrappedCoin");
    private UUID adasId;

    @BeforeEach
    void followTwoWallets() {
        tokens.mint(feeCoin, STRANGER, 1_000_000);
        rig.restartWith(Rig.config(false, 0, 100_000, List.of(coin, feeCoin, weth)));
        rig.catchUp();
        adasId = rig.addWallet(ADA);
        rig.addWallet(BOB);
        rig.catchUp();
    }

    @Test
    void aDepositIsSeenConfirmedTakenBackAndKeepsItsIdWhenMinedAgain() {
        tokens.mint(coin, STRANGER, 50);
        String hash = tokens.send(coin, MOVE, STRANGER, ADA, 50).get("transactionHash").asText();
        String raw = rig.anvil.rpc("eth_getRawTransactionByHash", hash).asText();
        rig.anvil.mine(Rig.CONFIRMATIONS - 2);
        rig.catchUp();
        assertThat(rig.deposits()).containsExactly("seen 50");
        rig.anvil.mine(1);
        rig.catchUp();
        rig.anvil.rpc("anvil_reorg", Rig.CONFIRMATIONS, List.of());
        rig.catchUp();
        rig.anvil.rpc("eth_sendRawTransactionSync", raw);
        rig.kill();
        rig.catchUp();

        assertThat(rig.deposits()).containsExactly("seen 50", "confirmed 50", "reverted 50", "seen 50");
        List<JsonNode> events = rig.depositEvents();
        assertThat(events).extracting(event -> event.get("sequence").asInt()).containsExactly(1, 2, 3, 4);
        assertThat(events).extracting(event -> event.get("depositId")).containsOnly(events.get(0).get("depositId"));
        assertThat(Stream.of("projectId", "walletId", "externalId", "address", "token", "symbol", "from", "txnHash")
                        .map(field -> events.get(3).get(field).asText()))
                .containsExactly("app", adasId.toString(), "customer " + ADA, ADA, coin, "USDC", STRANGER, hash);
        assertThat(events.get(3).get("blockNumber").asLong()).isEqualTo(rig.anvil.blockNumber());
    }

    @Test
    void aSweepInTheSameBlockOrAnUnwrapHidesNothingAndATransferToItselfIsNoDeposit() {
        tokens.send(weth, "wrap(address,uint256,bool)", ADA, 500, false);
        rig.catchUp();
        rig.inOneBlock(List.of(
                Map.of("to", coin, "data", Tokens.data("mint(address,uint256)", ADA, 70)),
                Map.of("to", coin, "data", Tokens.data(MOVE, ADA, ADA, 70)),
                Map.of("to", coin, "data", Tokens.data(MOVE, ADA, BOB, 70)),
                Map.of("to", weth, "data", Tokens.data("mint(address,uint256)", ADA, 3)),
                Map.of("to", weth, "data", Tokens.data("unwrap(address,uint256,bool)", ADA, 500, false))));

        rig.catchUp();

        assertThat(rig.depositEvents())
                .extracting(event -> event.get("address").asText() + " " + event.get("amount").asText() + " " + event.path("fromWalletId").asText())
                .containsExactly(ADA + " 70 ", BOB + " 70 " + adasId, ADA + " 3 ");
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 100})
    void onlyWhatArrivedIsCreditedWhetherOrNotTheNodeKeepsOldState(int keptStates) {
        rig.proxy.provider().keptStates(keptStates);
        tokens.send(feeCoin, MOVE, STRANGER, ADA, 1000);
        rig.catchUp();
        String hollow = tokens.deploy("HollowCoin");
        tokens.send(hollow, MOVE, STRANGER, ADA, 777);
        rig.anvil.deploy("Vanisher", Tokens.data("f(address)", ADA).substring(10));
        String logsBothWays = tokens.deploy("Impostor");
        tokens.answer(logsBothWays, "balanceOf(address)", Tokens.word(0));
        tokens.addToOutbox(logsBothWays, 3, ADA, Tokens.word(555));
        tokens.mint(tokens.deploy("Coin"), ADA, 12);
        tokens.send(feeCoin, MOVE, ADA, STRANGER, 900);
        rig.anvil.mine(3 * Tip.DEPTH);
        for (int i = 1; i <= 10; i++) {
            tokens.send(feeCoin, MOVE, STRANGER, ADA, 100 * i);
        }
        rig.anvil.mine(Rig.CONFIRMATIONS);

        rig.catchUp();

        assertThat(rig.sql("select amount || ' ' || verified from deposits where status = 'confirmed' order by block_number"))
                .containsExactlyElementsOf(Stream.concat(
                                Stream.of("990 true", "12 false"),
                                IntStream.rangeClosed(1, 10).mapToObj(i -> 99 * i + " true"))
                        .toList());
        assertThat(rig.number("select count(*) from deposit_checks")).isZero();
    }

    @Test
    void aFeeIsStillSeenWhenAReorgIsFollowedByAGapThatTheNodeHasPruned() {
        tokens.send(feeCoin, MOVE, STRANGER, ADA, 1000);
        tokens.send(feeCoin, MOVE, STRANGER, ADA, 2000);
        rig.catchUp();
        rig.anvil.rpc("anvil_reorg", 1, List.of());
        tokens.send(feeCoin, MOVE, STRANGER, ADA, 500);
        rig.anvil.mine(5);
        rig.proxy.provider().keptStates(2);

        rig.catchUp();

        assertThat(rig.sql("select status || ' ' || amount from deposits order by block_number"))
                .containsExactly("confirmed 990", "reverted 1980", "confirmed 495");
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void aWalletThatIsKnownOnlyAfterItWasPaidMissesNothing(boolean followsAll) {
        rig.restartWith(Rig.config(followsAll, 0, 0, List.of(coin, feeCoin)));
        rig.catchUp();
        String late = account(3);
        rig.ageCheckpoints();
        tokens.send(feeCoin, MOVE, STRANGER, late, 150);
        rig.anvil.pay(late, BigInteger.valueOf(7));
        rig.catchUp();
        rig.anvil.mine(3 * Tip.DEPTH);
        tokens.send(feeCoin, MOVE, STRANGER, late, 1000);
        rig.catchUp();
        rig.proxy.provider().keptStates(4);

        rig.addWallet(late, Instant.now().minusSeconds(30));
        rig.catchUp();

        assertThat(rig.sql("select amount from deposits order by block_number")).containsExactly("149", "7", "990");
    }

    @Test
    void depositsInManyBlocksAreComparedInTwoCalls() {
        IntStream.rangeClosed(1, 20).forEach(amount -> tokens.mint(coin, amount % 2 == 0 ? ADA : BOB, amount));
        rig.proxy.reset();

        rig.catchUp();

        assertThat(rig.number("select sum(amount) from deposits")).isEqualTo(210);
        assertThat(rig.proxy.count("eth_call")).as("and one for the balances").isEqualTo(3);
    }

    @Test
    void aDepositWaitsUntilItsWalletsProjectIsKnown() {
        rig.sql("update wallets set project_id = null");
        tokens.mint(coin, ADA, 5);
        rig.catchUp();
        assertThat(rig.deposits()).isEmpty();

        rig.sql("update wallets set project_id = 'app'");
        rig.catchUp();

        assertThat(rig.deposits()).containsExactly("seen 5");
    }

    @Test
    void aVerifiedTokenThatGivesNoBalanceForAWhileIsCreditedWhenItDoes() {
        String paused = tokens.deploy("Impostor");
        rig.restartWith(Rig.config(false, 0, 100_000, List.of(paused)));
        tokens.addToOutbox(paused, 3, ADA, Tokens.word(40));
        rig.catchUp();
        assertThat(rig.deposits()).isEmpty();

        tokens.answer(paused, "balanceOf(address)", Tokens.word(40));
        rig.makeQueuesDue();
        rig.catchUp();

        assertThat(rig.deposits()).containsExactly("seen 40");
    }

    @Test
    void collectiblesAreDepositsToo() {
        tokens.send(tokens.deploy("Collection"), "give(address,uint256)", ADA, 8);
        tokens.send(tokens.deploy("Editions"), "mintRun(address,uint256,uint256,uint256)", ADA, 1, 2, 5);

        rig.catchUp();

        assertThat(rig.depositEvents())
                .filteredOn(event -> event.get("status").asText().equals("seen"))
                .extracting(event -> Stream.of("contractType", "tokenId", "amount", "verified")
                        .map(field -> event.get(field).asText())
                        .collect(Collectors.joining(" ")))
                .containsExactly("ERC721 8 1 false", "ERC1155 1 5 false", "ERC1155 2 5 false");
    }

    /** That release moves the cursor and stores token transfers, and does nothing else. */
    @Test
    void blocksThatAReplicaOfTheFirstReleaseFollowedAreReadAgain() {
        String position = rig.sql("select format('deposits_block = %s, deposits_hash = %L', block_number, block_hash) from cursors").get(0);
        tokens.mint(coin, ADA, 5);
        rig.anvil.pay(ADA, BigInteger.valueOf(7));
        rig.catchUp();
        rig.sql("truncate deposits, deposit_counters, outbox; delete from transfers where log_index = -1; update cursors set " + position);

        rig.kill();
        rig.catchUp();

        assertThat(rig.deposits()).containsExactly("seen 5", "seen 7");
        assertThat(rig.number("select count(*) from transfers")).isEqualTo(2);
    }
}
