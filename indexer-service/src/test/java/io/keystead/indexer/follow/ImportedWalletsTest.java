package io.keystead.indexer.follow;

import static io.keystead.indexer.support.Tokens.account;
import static org.assertj.core.api.Assertions.assertThat;

import java.time.Instant;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ImportedWalletsTest {

    private static final String ADA = account(1);

    @AutoClose
    private final Rig rig = new Rig();

    private final String coin = rig.tokens.deploy("Coin");
    private final String unlisted = rig.tokens.deploy("Coin");

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void itsPastIsIndexedButOnlyWhatComesLaterIsADeposit(boolean followsAll) {
        follow(followsAll);
        rig.tokens.mint(coin, ADA, 50);
        rig.tokens.mint(unlisted, ADA, 60);
        rig.inOneBlock(List.of(Map.of("to", ADA, "value", "0x46")));
        rig.anvil.mine(100);
        rig.catchUp();
        rig.ageCheckpoints();

        importAda();
        rig.tokens.mint(coin, ADA, 7);
        rig.catchUp();

        assertThat(rig.sql("select amount from transfers order by block_number"))
                .containsExactly("50", "60", "70", "7");
        assertThat(List.of(rig.balance(ADA, coin), rig.balance(ADA, unlisted))).containsExactly(57L, 60L);
        assertThat(rig.deposits()).containsExactly("seen 7");
    }

    @Test
    void aCheckThatBeginsBeforeTheImportAnnouncesNothingFromThere() {
        follow(false);
        rig.tokens.mint(coin, ADA, 50);
        long before = rig.anvil.blockNumber();
        importAda();
        rig.catchUp();

        // As a reorg's fork would leave it.
        rig.sql("""
                insert into deposit_checks (network, account, contract, standard, token_id, from_block, verified, due_at)
                select network, account, contract, standard, token_id, %d, true, now() from balances""".formatted(before));
        rig.tokens.mint(coin, ADA, 7);
        rig.catchUp();

        assertThat(rig.deposits()).containsExactly("seen 7");
    }

    private void follow(boolean all) {
        rig.restartWith(Rig.config(all, 0, 100_000, List.of(coin)));
        rig.catchUp();
    }

    /** The import is half a second after the head, and the next block is in the second after that. */
    private void importAda() {
        long headTime = Long.decode(rig.anvil
                .rpc("eth_getBlockByNumber", "latest", false)
                .get("timestamp")
                .asText());
        rig.addWallet(ADA);
        rig.sql("update wallets set imported_at = '%s'".formatted(Instant.ofEpochMilli(headTime * 1000 + 500)));
        rig.anvil.rpc("evm_setNextBlockTimestamp", headTime + 1);
    }
}
