package io.keystead.indexer.follow;

import static io.keystead.indexer.support.Tokens.account;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.JsonNode;
import io.keystead.testbed.Fault;
import java.math.BigInteger;
import java.util.List;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Nodes that no longer have the first blocks. The tests only read the chain, so they share one. */
class PrunedNodeTest {
    private static final String ADA = account(1);
    private static final int MINTS = 20;
    private static final long FIRST_KEPT = 12;

    @AutoClose
    private static final Rig rig = new Rig();

    enum Pruning {
        REFUSES,
        LEAVES_LOGS_OUT
    }

    /** One in each block from 2 to 21. */
    @BeforeAll
    static void mintOverOldBlocks() {
        String coin = rig.tokens.deploy("Coin");
        for (int i = 0; i < MINTS; i++) {
            rig.tokens.mint(coin, ADA, 1);
        }
        rig.anvil.mine(3 * Tip.DEPTH);
    }

    @BeforeEach
    void emptyTheIndex() {
        rig.reset();
    }

    @ParameterizedTest
    @EnumSource(Pruning.class)
    void aBackfillEndsAndSaysFromWhereItIsWhole(Pruning pruning) {
        rig.restartWith(Rig.config(false, 0, 100_000, List.of()));
        rig.sql("insert into wallets values ('ethereum', '\\x" + ADA.substring(2) + "')");
        prune(pruning);

        rig.catchUp();

        assertThat(rig.sql("select state || ' ' || backfill_from from accounts"))
                .containsExactly("done " + FIRST_KEPT);
        assertKeptMintsAreStored();
    }

    @ParameterizedTest
    @EnumSource(Pruning.class)
    void followingAllAddressesBeginsWhereTheNodesHistoryDoes(Pruning pruning) {
        rig.restartWith(Rig.config(true, 0, 0, List.of()));
        prune(pruning);

        rig.catchUp();

        assertThat(rig.number("select history_from from cursors")).isEqualTo(FIRST_KEPT);
        assertKeptMintsAreStored();
    }

    @Test
    void blocksThatMayHoldDepositsAreSkippedOnlyOnTheOperatorsWord() {
        rig.restartWith(Rig.config(true, 0, 0, List.of()));
        rig.step();
        rig.sql("update cursors set deposits_from = 0");
        prune(Pruning.REFUSES);

        assertThatThrownBy(rig::catchUp).hasMessageContaining("indexer.startBlock to " + FIRST_KEPT);
        assertThat(rig.number("select count(*) from transfers")).isZero();

        rig.restartWith(Rig.config(true, FIRST_KEPT, 0, List.of()));
        rig.catchUp();
        assertKeptMintsAreStored();
    }

    @Test
    void aBackfillGetsAheadOfANodeThatGoesOnPruning() {
        rig.restartWith(Rig.config(false, 0, 100_000, List.of()));
        rig.sql("insert into wallets values ('ethereum', '\\x" + ADA.substring(2) + "')");
        prune(Pruning.REFUSES);
        for (int steps = 0;
                steps < 10 && !rig.sql("select backfill_from from accounts").contains("" + FIRST_KEPT);
                steps++) {
            rig.step();
        }
        rig.proxy.provider().historyFrom(FIRST_KEPT + 1);
        rig.catchUp();

        assertThat(rig.sql("select state || ' ' || backfill_from from accounts"))
                .containsExactly("done " + (FIRST_KEPT + 1 + Tip.DEPTH));
    }

    private static void prune(Pruning pruning) {
        if (pruning == Pruning.REFUSES) {
            rig.proxy.provider().historyFrom(FIRST_KEPT);
            return;
        }
        rig.proxy.intercept(request -> !request.is("eth_getLogs")
                ? Fault.pass()
                : Fault.rewrite(reply -> {
                    List<JsonNode> kept = reply.get("result")
                            .valueStream()
                            .filter(log -> Long.decode(log.get("blockNumber").asText()) >= FIRST_KEPT)
                            .toList();
                    reply.putArray("result").addAll(kept);
                    return reply;
                }));
    }

    private static void assertKeptMintsAreStored() {
        assertThat(rig.number("select count(*) from transfers")).isEqualTo(MINTS + 2 - FIRST_KEPT);
        assertThat(rig.balances().values()).containsExactly(BigInteger.valueOf(MINTS));
    }
}
