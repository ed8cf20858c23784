package io.keystead.indexer.follow;

import static io.keystead.indexer.support.Tokens.account;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import io.keystead.testbed.Fault;
import io.micrometer.core.instrument.MeterRegistry;
import io.micrometer.core.instrument.simple.SimpleMeterRegistry;
import java.math.BigInteger;
import java.time.Duration;
import java.util.List;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;

class FollowingTest {
    private static final String ADA = account(1);
    private static final String BOB = account(2);

    @AutoClose
    private final Rig rig = new Rig();

    private final String coin = rig.tokens.deploy("Coin");

    @Test
    void aStartInMidChainGivesTheWholeBalanceAndReadsNoOldState() {
        rig.tokens.mint(coin, ADA, 100);
        rig.tokens.mint(coin, ADA, 5);
        rig.restartWith(Rig.config(true, rig.anvil.blockNumber(), 0, List.of()));
        rig.anvil.mine(200);
        String head = rig.anvil
                .rpc("eth_getBlockByNumber", "latest", false)
                .get("hash")
                .asText();
        rig.proxy.intercept(request ->
                request.is("eth_call") && !request.params().get(1).toString().contains(head)
                        ? Fault.error(-32000, "missing trie node")
                        : Fault.pass());

        rig.catchUp();

        assertThat(rig.balance(ADA, coin)).isEqualTo(105);
        assertThat(rig.sql("select amount from transfers")).containsExactly("5");
    }

    @Test
    void onlyFollowedAccountsAreKeptEachWithABoundedBackfill() {
        String configured = rig.tokens.deploy("Coin");
        rig.tokens.mint(configured, ADA, 7);
        rig.tokens.mint(coin, ADA, 100);
        rig.anvil.mine(60);
        rig.tokens.mint(coin, ADA, 5);
        rig.tokens.mint(coin, BOB, 1);
        rig.anvil.mine(150);
        rig.restartWith(Rig.config(false, 0, 180, List.of(configured)));
        rig.catchUp();
        assertThat(rig.balances()).isEmpty();

        rig.sql("insert into accounts (network, account, is_wallet) values ('31337', '\\x" + ADA.substring(2)
                + "', true)");
        rig.tokens.mint(coin, ADA, 2);
        rig.catchUp();
        rig.tokens.mint(coin, ADA, 1);
        rig.catchUp();

        assertThat(rig.balances().values()).containsExactlyInAnyOrder(BigInteger.valueOf(7), BigInteger.valueOf(108));
        assertThat(rig.sql("select amount from transfers order by block_number"))
                .containsExactly("5", "2", "1");
        assertThat(rig.sql("select state from accounts")).containsExactly("done");
    }

    @Test
    void switchingToAllAddressesReadsTheRestAndStoresNothingTwice() {
        rig.tokens.mint(coin, ADA, 1);
        rig.tokens.mint(coin, BOB, 2);
        rig.sql("insert into wallets values ('ethereum', '\\x" + ADA.substring(2) + "')");
        rig.restartWith(Rig.config(false, 0, 100, List.of()));
        rig.catchUp();
        assertThat(rig.sql("select amount from transfers")).containsExactly("1");

        rig.restartWith(Rig.config(true, 0, 100, List.of()));
        rig.catchUp();

        assertThat(rig.sql("select amount from transfers")).containsExactlyInAnyOrder("1", "2");
    }

    @Test
    void oneReplicaFollowsAndAnotherTakesOver() {
        var firstRegistry = new SimpleMeterRegistry();
        var secondRegistry = new SimpleMeterRegistry();
        try (FollowerThread second = rig.replica(new FollowerMetrics(secondRegistry, "test"))) {
            try (FollowerThread first = rig.replica(new FollowerMetrics(firstRegistry, "test"))) {
                first.start();
                await().until(() -> leads(firstRegistry));
                second.start();
                rig.tokens.mint(coin, ADA, 1);
                await().until(() -> rig.balance(ADA, coin) == 1);
                assertThat(leads(secondRegistry)).isFalse();
            }
            rig.tokens.mint(coin, ADA, 1);

            await().until(() -> rig.balance(ADA, coin) == 2);
            assertThat(leads(secondRegistry)).isTrue();
            assertThat(rig.number("select count(*) from transfers")).isEqualTo(2);
        }
    }

    @Test
    void progressSaysTheTimeLeft() {
        assertThat(ProgressLog.describe(1, 250, 1000, Duration.ofSeconds(30)))
                .isEqualTo("block 250 of 1000 (25%), about 1 min 30 s left");
    }

    private static boolean leads(MeterRegistry registry) {
        return registry.get("keystead.indexer.leader").gauge().value() == 1;
    }
}
