package io.keystead.indexer.follow;

import static io.keystead.indexer.support.Tokens.account;
import static org.assertj.core.api.Assertions.assertThat;

import io.keystead.indexer.support.Tokens;
import io.keystead.testbed.Fault;
import java.util.List;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** What the follower asks of a provider that bills each call. */
class ProviderCostTest {
    private static final String ADA = account(1);
    private static final String BOB = account(2);
    private static final long CROWD = 0xacc10000L;

    @AutoClose
    private final Rig rig = new Rig();

    private final Tokens tokens = rig.tokens;
    private final String coin = tokens.deploy("Coin");

    @BeforeEach
    void followWallets() {
        rig.restartWith(Rig.config(false, 0, 100_000, List.of(coin)));
    }

    @Test
    void aNewWalletCostsAFewCallsHoweverLongTheChainsPast() {
        rig.anvil.mine(500);
        rig.catchUp();
        rig.ageCheckpoints();
        tokens.mint(tokens.deploy("Coin"), ADA, 5);
        rig.catchUp();
        rig.proxy.reset();

        rig.addWallet(ADA);
        int steps = rig.catchUp();

        // One of them asks what kind of token the new contract is.
        assertThat(rig.calls() - steps)
                .as("calls beyond one for the head in each step")
                .isLessThanOrEqualTo(5);
        assertThat(rig.proxy.count("eth_getLogs")).isZero();
        assertThat(rig.deposits()).containsExactly("seen 5");
        assertThat(rig.number("select backfill_from from accounts where state = 'done'"))
                .isEqualTo(502);
    }

    @Test
    void anAddressThatACallerWaitsForGoesBeforeThousandsOfOthers() {
        tokens.mint(tokens.deploy("Coin"), ADA, 5);
        rig.anvil.mine(200);
        rig.catchUp();
        rig.sql("""
                insert into accounts (network, account, is_wallet, created_at)
                select '31337', decode(lpad(to_hex(n), 40, '0'), 'hex'), false, now() - interval '1 hour' from generate_series(1, 20000) n;
                insert into accounts (network, account, is_wallet, created_at, wanted_at)
                values ('31337', '\\x%s', false, now() - interval '10 s', now())""".formatted(ADA.substring(2)));

        rig.stepIgnoringNodeFailures(7);

        assertThat(rig.sql("select state from accounts where wanted_at is not null"))
                .containsExactly("done");
        assertThat(rig.balances()).hasSize(1);
        assertThat(rig.number("select count(*) from accounts where state <> 'done'"))
                .isGreaterThan(15_000);
    }

    @Test
    void aBlockThatPaysFiveHundredWalletsCostsTenCalls() {
        rig.catchUp();
        rig.addWallets(CROWD, 500);
        rig.catchUp();
        tokens.send(coin, "airdrop(uint160,uint160)", CROWD, 500);
        rig.proxy.reset();

        rig.catchUp();

        assertThat(rig.calls()).isLessThanOrEqualTo(10);
        assertThat(rig.balances()).hasSize(500);
        assertThat(rig.deposits()).hasSize(500).containsOnly("seen 1");
    }

    @Test
    void aRefreshCostsTheSameForAnyNumberOfDormantBalancesAndStillFindsEveryChange() {
        String rebasing = tokens.deploy("RebasingCoin");
        String paused = tokens.deploy("Impostor");
        String last = account(0xfffffff);
        rig.restartWith(Rig.config(true, 0, 0, List.of()));
        for (int i = 0; i < 9; i++) {
            tokens.send(coin, "airdrop(uint160,uint160)", CROWD + 500L * i, 500);
        }
        tokens.send(rebasing, "airdrop(uint160,uint160)", CROWD + 4400, 100);
        tokens.addToOutbox(paused, 3, last, Tokens.word(6));
        rig.catchUp();

        assertThat(refreshAfter(() -> rig.anvil.mine(1))).isEqualTo(BalanceRefresh.READS + 1);
        refreshAfter(() -> {
            tokens.send(rebasing, "rebase(uint256,uint256)", 3, 1);
            tokens.answer(paused, "balanceOf(address)", Tokens.word(6));
        });
        assertThat(rig.number("select count(*) from balances where amount = 3"))
                .as("found by a probe")
                .isEqualTo(100);
        assertThat(rig.balance(last, paused)).isZero();
        rig.kill();
        refreshAfter(() -> rig.anvil.mine(1));
        assertThat(rig.balance(last, paused)).as("found by the third slice").isEqualTo(6);
    }

    @Test
    void aFloodOfTokensAtOneWalletDelaysNoOtherAndIsReadInTheEnd() {
        String depositor = tokens.deploy("Depositor");
        String unlisted = tokens.deploy("Coin");
        rig.catchUp();
        rig.addWallet(ADA);
        rig.addWallet(BOB);
        rig.catchUp();
        for (int i = 0; i < 8; i++) {
            tokens.send(depositor, "flood(address,uint256,bool)", ADA, 100, true);
        }
        tokens.mint(unlisted, BOB, 2);
        tokens.mint(coin, ADA, 3);
        rig.proxy.reset();

        rig.step();

        assertThat(rig.proxy.count("eth_call")).isLessThanOrEqualTo(8);
        assertThat(List.of(rig.balance(BOB, unlisted), rig.balance(ADA, coin))).containsExactly(2L, 3L);
        assertThat(rig.deposits()).contains("seen 2", "seen 3").hasSizeLessThanOrEqualTo(102);
        assertThat(rig.number("select count(*) from stale_balances where logged"))
                .isPositive();
        rig.makeQueuesDue();
        rig.catchUp();
        assertThat(rig.balances()).hasSize(802);
        assertThat(rig.number("select count(*) from deposits")).isEqualTo(802);
    }

    @Test
    void aTokenThatBurnsAllItsGasForManyWalletsGetsOnlyAFewReadsInAStep() {
        String looping = tokens.deploy("LoopingCoin");
        String unlisted = tokens.deploy("Coin");
        rig.restartWith(Rig.config(true, 0, 0, List.of()));
        rig.catchUp();
        tokens.send(looping, "airdrop(uint160,uint160)", CROWD, 300);
        tokens.send(unlisted, "airdrop(uint160,uint160)", CROWD, 20);
        rig.proxy.reset();

        rig.step();

        assertThat(rig.proxy.count("eth_call")).isLessThanOrEqualTo(3 + ReadBudget.EXTRA_READS);
        assertThat(rig.balances()).hasSize(20);
        assertThat(rig.number("select count(*) from stale_balances")).isBetween(200L, 299L);
    }

    @Test
    void aNodeThatRunsNoCallWithoutARecipientIsAskedForEachBalance() {
        rig.restartWith(Rig.config(true, 0, 0, List.of()));
        rig.proxy.intercept(
                request -> request.is("eth_call") && !request.params().get(0).has("to")
                        ? Fault.error(-32602, "toAddressIsNull")
                        : Fault.pass());
        tokens.send(coin, "airdrop(uint160,uint160)", CROWD, 120);

        rig.catchUp();

        assertThat(rig.balances()).hasSize(120);
    }

    @Test
    void coverageShowsTheLagWhileTheCursorCannotMove() {
        rig.catchUp();
        rig.anvil.mine(5);
        rig.proxy.intercept(request -> request.is("eth_getLogs") ? Fault.answer(502, "Bad Gateway") : Fault.pass());

        rig.stepIgnoringNodeFailures(2);

        assertThat(rig.number("select head_number - block_number from cursors")).isEqualTo(5);
    }

    /** Returns the calls to contracts that the pass made. */
    private int refreshAfter(Runnable change) {
        change.run();
        rig.catchUp();
        rig.proxy.reset();
        rig.sql("update cursors set refreshed_at = now() - interval '2 days'");
        rig.catchUp();
        return rig.proxy.count("eth_call");
    }
}
