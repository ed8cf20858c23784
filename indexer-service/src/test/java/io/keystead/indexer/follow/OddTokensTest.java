package io.keystead.indexer.follow;

import static io.keystead.indexer.support.Tokens.account;
import static io.keystead.indexer.support.Tokens.word;
import static org.assertj.core.api.Assertions.assertThat;

import io.keystead.indexer.metadata.MetadataRig;
import io.keystead.indexer.support.Tokens;
import java.math.BigInteger;
import java.util.Map;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class OddTokensTest {
    private static final String ADA = account(1);
    private static final String BOB = account(2);

    @AutoClose
    private final Rig rig = new Rig();

    private final Tokens tokens = rig.tokens;

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void wrappingCountsOnceWithOrWithoutATransferLog(boolean announces) {
        String weth = tokens.deploy("WrappedCoin");
        tokens.send(weth, "wrap(address,uint256,bool)", ADA, 1000, announces);
        rig.catchUp();
        tokens.send(weth, "unwrap(address,uint256,bool)", ADA, 400, announces);
        rig.catchUp();

        assertThat(rig.balance(ADA, weth)).isEqualTo(600);
    }

    @Test
    void aRebaseIsSeenWithNoLog() {
        String steth = tokens.deploy("RebasingCoin");
        tokens.mint(steth, ADA, 9963);
        rig.catchUp();
        tokens.send(steth, "rebase(uint256,uint256)", 10_430, 9963);

        rig.sql("update cursors set refreshed_at = now() - interval '2 days'");
        rig.catchUp();

        assertThat(rig.balance(ADA, steth)).isEqualTo(10_430);
        assertThat(rig.events())
                .extracting(event -> event.get("balance").asText())
                .containsExactly("9963", "10430");
    }

    @Test
    void aFeeTakingTokenShowsWhatArrived() {
        String coin = tokens.deploy("FeeCoin");
        tokens.mint(coin, ADA, 100);
        tokens.send(coin, "move(address,address,uint256)", ADA, BOB, 100);
        rig.catchUp();

        assertThat(rig.balances()).isEqualTo(Map.of(BOB + " " + coin + " 0", BigInteger.valueOf(99)));
    }

    @ParameterizedTest
    @CsvSource({"4d616b6572, Maker", "4275696c6400000041, BuildA", "41a742, A\uFFFDB", "'', ''"})
    void aNameIsReadFromOneWordAndCleaned(String bytes, String name) {
        String token = impostorHolding(5);
        tokens.answer(token, "name()", "0x" + bytes + "0".repeat(64 - bytes.length()));
        rig.catchUp();
        describeContracts();

        assertThat(rig.sql("select name || '|' || symbol from contracts")).containsExactly(name + "|");
        assertThat(rig.balance(ADA, token)).isEqualTo(5);
    }

    @Test
    void aLongNameIsCut() {
        String token = impostorHolding(5);
        tokens.answer(
                token,
                "name()",
                "0x" + Tokens.data("f(string)", "é".repeat(2000)).substring(10));
        rig.catchUp();
        describeContracts();

        assertThat(rig.number("select length(name) from contracts")).isEqualTo(128);
    }

    @Test
    void aTokenIdIsNeverAnAmountAndOtherShapesAreCountedAndSkipped() {
        String kittens = tokens.deploy("Collection");
        tokens.send(kittens, "give(address,uint256)", ADA, 5000);
        String impostor = tokens.deploy("Impostor");
        tokens.addToOutbox(impostor, 1, ADA, word(1));
        tokens.addToOutbox(impostor, 3, ADA, "0x");
        tokens.addToOutbox(impostor, 4, ADA, word(1));
        tokens.addToOutbox(impostor, 3, "0x" + "ff".repeat(32), word(1));
        rig.catchUp();

        assertThat(rig.balances()).isEqualTo(Map.of(ADA + " " + kittens + " 5000", BigInteger.ONE));
        assertThat(rig.metrics.skippedLogs.count()).isEqualTo(4);
    }

    @Test
    void tokensThatRevertLoopFloodOrVanishHarmOnlyThemselves() {
        for (int manner = 1; manner <= 4; manner++) {
            tokens.send(impostorHolding(5), "behave(uint8)", manner);
        }
        rig.anvil.deploy("Vanisher", Tokens.data("f(address)", ADA).substring(10));
        String coin = tokens.deploy("Coin");
        tokens.mint(coin, ADA, 3);
        rig.catchUp();

        assertThat(rig.balances()).isEqualTo(Map.of(ADA + " " + coin + " 0", BigInteger.valueOf(3)));
        assertThat(rig.number("select block_number from cursors")).isEqualTo(rig.anvil.blockNumber());
    }

    private void describeContracts() {
        try (MetadataRig metadata = rig.metadata()) {
            metadata.describeContracts();
        }
    }

    private String impostorHolding(long amount) {
        String token = tokens.deploy("Impostor");
        tokens.answer(token, "balanceOf(address)", word(amount));
        tokens.addToOutbox(token, 3, ADA, word(1000));
        return token;
    }
}
