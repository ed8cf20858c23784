package io.keystead.indexer.follow;

import static io.keystead.indexer.support.Tokens.account;
import static org.assertj.core.api.Assertions.assertThat;

import io.keystead.indexer.support.Tokens;
import java.util.List;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class NonstandardTransfersTest {
    private static final String ADA = account(1);
    private static final String BOB = account(2);
    private static final String MINT_RANGE = "mint(address,uint256,uint256,uint256)";

    @AutoClose
    private final Rig rig = new Rig();

    private final Tokens tokens = rig.tokens;

    @ParameterizedTest
    @ValueSource(strings = {"UnindexedCollection", "DraftCollection"})
    void anIdThatIsNotIndexedIsStillAnItemAndItsOwnerIsAsked(String contract) {
        String kittens = tokens.deploy(contract);
        tokens.send(kittens, "give(address,uint256)", ADA, 5000);
        tokens.send(kittens, "give(address,uint256)", ADA, 7);
        rig.catchUp();
        tokens.send(kittens, "give(address,uint256)", BOB, 7);
        tokens.send(kittens, "announce(address,address,uint256)", ADA, BOB, 5000);
        rig.catchUp();

        assertThat(holdings()).containsExactly("1 721 #5000 x1", "2 721 #7 x1");
        assertThat(history()).containsExactly(">1 #5000 x1", ">1 #7 x1", "1>2 #7 x1", "1>2 #5000 x1");
    }

    @Test
    void theSameLogOfAFungibleTokenIsAnAmountAndOfAContractThatSaysNothingIsLeftOut() {
        tokens.mint(tokens.deploy("UnindexedCoin"), ADA, 5000);
        String body =
                "0x" + Tokens.data("f(address,address,uint256)", BOB, ADA, 9).substring(10);
        tokens.addToOutbox(tokens.deploy("Impostor"), 1, ADA, body);
        rig.catchUp();

        assertThat(holdings()).containsExactly("1 20 #0 x5000");
        assertThat(history()).containsExactly(">1 #0 x5000");
    }

    @Test
    void mintAndBurnWithoutATransferUpdateTheBalance() {
        String coin = tokens.deploy("QuietMintCoin");
        tokens.mint(coin, ADA, 10);
        rig.catchUp();
        assertThat(rig.balance(ADA, coin)).isEqualTo(10);
        tokens.send(coin, "burn(address,uint256)", ADA, 4);
        rig.catchUp();
        assertThat(rig.balance(ADA, coin)).isEqualTo(6);
    }

    @Test
    void punksAreItemsHoweverTheyChangeHands() {
        String punks = tokens.deploy("PunkCollection");
        for (int index = 10; index < 14; index++) {
            tokens.send(punks, "assign(address,uint256)", ADA, index);
        }
        rig.catchUp();
        tokens.send(punks, "give(address,uint256)", BOB, 11);
        tokens.send(punks, "sell(address,uint256,bool)", BOB, 12, false);
        tokens.send(punks, "sell(address,uint256,bool)", BOB, 13, true);
        rig.catchUp();

        assertThat(holdings()).containsExactly("1 721 #10 x1", "2 721 #11 x1", "2 721 #12 x1", "2 721 #13 x1");
        assertThat(history()).hasSize(7).endsWith("1>2 #11 x1", "1>2 #12 x1", "1>2 #13 x1");
    }

    @Test
    void aRangeGivesTheItemsThatTheContractConfirms() {
        tokens.send(tokens.deploy("ConsecutiveCollection"), MINT_RANGE, ADA, 3, 6, 5);
        tokens.send(tokens.deploy("ConsecutiveCollection"), MINT_RANGE, BOB, 6, 3, 9);
        rig.catchUp();

        assertThat(holdings()).containsExactly("1 721 #3 x1", "1 721 #4 x1");
        assertThat(history()).hasSize(4);
        assertThat(rig.metrics.skippedLogs.count()).isEqualTo(1);
    }

    @Test
    void aBackfillFindsWhatHasAnIndexedAddress() {
        String punks = tokens.deploy("PunkCollection");
        tokens.send(punks, "assign(address,uint256)", ADA, 1);
        tokens.send(punks, "assign(address,uint256)", BOB, 2);
        tokens.send(punks, "assign(address,uint256)", BOB, 3);
        tokens.send(punks, "give(address,uint256)", ADA, 2);
        tokens.send(punks, "sell(address,uint256,bool)", ADA, 3, false);
        tokens.send(tokens.deploy("ConsecutiveCollection"), MINT_RANGE, ADA, 4, 5, 9);
        tokens.send(tokens.deploy("DraftCollection"), "give(address,uint256)", ADA, 6);
        rig.anvil.mine(2 * Tip.DEPTH);
        rig.restartWith(Rig.config(false, 0, 1000, List.of()));
        rig.catchUp();
        rig.sql("insert into accounts (network, account, is_wallet) values ('31337', '\\%s', true)"
                .formatted(ADA.substring(1)));
        rig.catchUp();

        assertThat(rig.sql("select token_id from balances where amount > 0 order by 1"))
                .containsExactly("1", "2", "3", "4", "5", "6");
    }

    /** An account is shown as its number. */
    private List<String> holdings() {
        return rig.sql("""
                select format('%s %s #%s x%s', get_byte(account, 19), standard, token_id, amount)
                from balances where amount > 0 order by account, token_id""");
    }

    private List<String> history() {
        return rig.sql("""
                select format('%s>%s #%s x%s', get_byte(sender, 19), get_byte(recipient, 19), token_id, amount)
                from transfers order by block_number, log_index, batch_index""");
    }
}
