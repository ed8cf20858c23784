package io.keystead.indexer.follow;

import static io.keystead.indexer.support.Tokens.account;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.keystead.evm.Bytes;
import io.keystead.indexer.support.Tokens;
import io.keystead.testbed.Fault;
import java.math.BigInteger;
import java.time.Duration;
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
    private static final String MINT_EVENT =
            Bytes.of("Mint(address,uint256)".getBytes(UTF_8)).keccak().toString();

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
        String hash = tokens.send(coin, MOVE, STRANGER, ADA, 50)
                .get("transactionHash")
                .asText();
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
        assertThat(events)
                .extracting(event -> event.get("depositId"))
                .containsOnly(events.get(0).get("depositId"));
        assertThat(Stream.of("projectId", "walletId", "externalId", "address", "token", "symbol", "from", "txnHash")
                        .map(field -> events.get(3).get(field).asText()))
                .containsExactly("app", adasId.toString(), "customer " + ADA, ADA, coin, "USDC", STRANGER, hash);
        assertThat(events.get(3).get("blockNumber").asLong()).isEqualTo(rig.anvil.blockNumber());
    }

    @Test
    void aSweepInTheSameBlockOrAnUnwrapHidesNothingAndATransferToItselfIsNoDeposit() {
        rig.sql("update wallets set user_id = '" + UUID.randomUUID() + "'");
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
                .extracting(event -> event.get("address").asText() + " "
                        + event.get("amount").asText() + " "
                        + event.path("fromWalletId").asText())
                .containsExactly(ADA + " 70 ", BOB + " 70 " + adasId, ADA + " 3 ");
    }

    @Test
    void aSweepFromAWalletThatIsKnownOnlyAfterwardsIsTakenBackAndAnnouncedAsOne() {
        String late = account(3);
        tokens.mint(coin, late, 9);
        tokens.send(coin, MOVE, late, ADA, 5);
        tokens.send(coin, MOVE, late, BOB, 4);
        rig.anvil.mine(Rig.CONFIRMATIONS);
        rig.catchUp();

        UUID latesId = rig.addWallet(late);
        rig.sql(
                "update wallets set user_id = (select user_id from wallets where wallet_id = '%s') where wallet_id = '%s'"
                        .formatted(adasId, latesId));
        rig.sql("update deposits set user_id = gen_random_uuid() where amount = 4");
        rig.catchUp();

        assertThat(rig.depositEvents())
                .filteredOn(event -> event.get("address").asText().equals(ADA))
                .extracting(event -> event.get("status").asText() + " "
                        + event.path("fromWalletId").asText())
                .containsExactly("seen ", "confirmed ", "reverted ", "seen " + latesId, "confirmed " + latesId);
        assertThat(rig.depositEvents())
                .filteredOn(event -> event.get("address").asText().equals(BOB))
                .hasSize(2);
    }

    @Test
    void aPaymentFromAnotherOwnersWalletIsNoSweep() {
        tokens.mint(coin, BOB, 5);
        tokens.send(coin, MOVE, BOB, ADA, 5);
        rig.catchUp();

        assertThat(rig.depositEvents()).hasSize(2).noneMatch(event -> event.hasNonNull("fromWalletId"));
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

        assertThat(
                        rig.sql(
                                "select amount || ' ' || verified from deposits where status = 'confirmed' order by block_number"))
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
    void aPaymentThatIsUndoneBeforeTheWalletsBackfillTakesNothingFromALaterOne() {
        String late = account(3);
        rig.catchUp();
        rig.ageCheckpoints();
        rig.anvil.mine(3 * Tip.DEPTH);
        tokens.mint(coin, late, 100);
        rig.catchUp();
        rig.proxy.intercept(request -> request.is("eth_getLogs") ? Fault.answer(502, "") : Fault.pass());
        rig.addWallet(late, Instant.now().minusSeconds(30));
        assertThatThrownBy(rig::catchUp).hasMessageContaining("502");

        rig.proxy.reset();
        rig.anvil.rpc("anvil_reorg", 1, List.of());
        tokens.mint(coin, late, 70);
        rig.anvil.mine(5);
        rig.proxy.provider().keptStates(2);
        rig.catchUp();

        assertThat(rig.sql("select amount from deposits")).containsExactly("70");
    }

    @Test
    void aBlockOfWhichOnlyAPartIsStoredIsCheckedAfterTheWalletsBackfill() {
        String late = account(3);
        tokens.mint(coin, BOB, 100);
        rig.catchUp();
        rig.ageCheckpoints();
        rig.inOneBlock(List.of(
                Map.of("to", coin, "data", Tokens.data(MOVE, BOB, late, 10)),
                Map.of("to", coin, "data", Tokens.data("mint(address,uint256)", late, 20))));
        rig.catchUp();
        rig.addWallet(late, Instant.now().minusSeconds(30));
        rig.catchUp();

        assertThat(rig.sql("select amount from deposits order by amount")).containsExactly("10", "20", "100");
    }

    @Test
    void aWalletWaitsForANodeThatHasItsFirstBlocksWhileOthersGoOn() {
        String late = payAWalletInBlocksThatAreThenPruned();
        rig.addWallet(late, Instant.now().minusSeconds(30));
        rig.catchUp();
        tokens.mint(coin, ADA, 6);
        rig.catchUp();
        assertThat(rig.deposits()).containsExactly("seen 6");

        rig.proxy.reset();
        rig.kill();
        rig.catchUp();

        assertThat(rig.sql("select amount from deposits order by amount")).containsExactly("5", "6");
    }

    @Test
    void aWalletGivesUpBlocksThatStayPruned() {
        String late = payAWalletInBlocksThatAreThenPruned();
        rig.restartWith(new FollowerConfig(
                "31337", "test", "ethereum", false, 0, 100_000, 3, Duration.ZERO, Duration.ZERO, Map.of()));
        rig.addWallet(late, Instant.now().minusSeconds(30));
        rig.stepIgnoringNodeFailures(30);

        assertThat(rig.sql("select state || ' ' || backfill_from from accounts order by account desc limit 1"))
                .containsExactly("done " + (rig.anvil.blockNumber() - 2 * Tip.DEPTH));
    }

    private String payAWalletInBlocksThatAreThenPruned() {
        String late = account(3);
        rig.ageCheckpoints();
        tokens.mint(coin, late, 5);
        rig.catchUp();
        rig.anvil.mine(3 * Tip.DEPTH);
        rig.catchUp();
        rig.proxy.provider().historyFrom(rig.anvil.blockNumber() - 2 * Tip.DEPTH);
        return late;
    }

    @Test
    void aDepositIsCheckedThoughTheNodeHasLostItsBlockMeanwhile() {
        rig.sql("update wallets set project_id = null");
        tokens.send(feeCoin, MOVE, STRANGER, ADA, 1000);
        String number = "0x" + Long.toHexString(rig.anvil.blockNumber());
        rig.anvil.mine(3 * Tip.DEPTH);
        rig.catchUp();
        rig.proxy.intercept(request -> request.is("eth_getBlockByNumber")
                        && request.params().path(0).asText().equals(number)
                ? Fault.rewrite(reply -> reply.putNull("result"))
                : Fault.pass());
        rig.sql("update wallets set project_id = 'app'");
        rig.catchUp();

        assertThat(rig.deposits()).containsExactly("seen 990", "confirmed 990");
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void aFeeIsStillSeenWhenAnEarlierLogOfAGapHadTheBalanceReadAgain(boolean isTransfer) {
        tokens.send(feeCoin, MOVE, STRANGER, ADA, 1000);
        rig.catchUp();
        JsonNode receipt = tokens.send(feeCoin, MOVE, STRANGER, ADA, 0);
        rig.anvil.mine(4 * Tip.DEPTH);
        tokens.send(feeCoin, MOVE, STRANGER, ADA, 500);
        rig.anvil.mine(5);
        rig.proxy.provider().keptStates(2);
        rig.proxy.intercept(request -> isTransfer || !request.is("eth_getLogs")
                ? Fault.pass()
                : Fault.rewrite(reply -> {
                    reply.path("result")
                            .valueStream()
                            .filter(log -> log.get("transactionHash").equals(receipt.get("transactionHash")))
                            .forEach(log -> ((ObjectNode) log)
                                    .putArray("topics")
                                    .add(MINT_EVENT)
                                    .add("0x" + "0".repeat(24) + ADA.substring(2)));
                    return reply;
                }));
        rig.catchUp();

        assertThat(rig.sql("select amount from deposits order by block_number")).containsExactly("990", "495");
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

    @Test
    void aWalletWithManyNewTokensGetsEachThatArrivedWhateverItSent() {
        String editions = tokens.deploy("Editions");
        tokens.send(editions, "mintRun(address,uint256,uint256,uint256)", ADA, 1, 40, 5);
        rig.catchUp();
        tokens.send(editions, "move(address,address,uint256,uint256)", ADA, STRANGER, 1, 4);
        tokens.send(editions, "mintRun(address,uint256,uint256,uint256)", ADA, 1, 40, 3);
        tokens.send(editions, "move(address,address,uint256,uint256)", ADA, STRANGER, 2, 4);
        tokens.send(editions, "mintRun(address,uint256,uint256,uint256)", ADA, 1, 40, 2);
        rig.catchUp();

        assertThat(rig.sql("select amount || ' x ' || count(*) from deposits group by amount order by amount"))
                .containsExactly("2 x 40", "3 x 40", "5 x 40");
        assertThat(rig.number("select count(*) from deposit_checks")).isZero();
    }

    /** That release moves the cursor and stores token transfers, and does nothing else. */
    @Test
    void blocksThatAReplicaOfTheFirstReleaseFollowedAreReadAgain() {
        String position = rig.sql(
                        "select format('deposits_block = %s, deposits_hash = %L', block_number, block_hash) from cursors")
                .get(0);
        tokens.mint(coin, ADA, 5);
        rig.anvil.pay(ADA, BigInteger.valueOf(7));
        rig.catchUp();
        rig.sql(
                "truncate deposits, deposit_counters, outbox; delete from transfers where log_index = -1; update cursors set "
                        + position);

        rig.kill();
        rig.catchUp();

        assertThat(rig.deposits()).containsExactly("seen 5", "seen 7");
        assertThat(rig.number("select count(*) from transfers")).isEqualTo(2);
    }
}
