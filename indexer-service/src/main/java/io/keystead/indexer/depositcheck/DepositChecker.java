package io.keystead.indexer.depositcheck;

import io.keystead.evm.node.NodeException;
import io.keystead.indexer.chain.BlockRef;
import io.keystead.indexer.chain.Chain;
import io.keystead.indexer.chain.Transfer;
import io.keystead.indexer.store.DepositCheck;
import io.keystead.indexer.store.Store;
import java.time.Duration;
import java.util.List;
import java.util.function.BiConsumer;

/**
 * Compares the transfers to wallets with their balances, and announces what has arrived. The cursor must be at the head,
 * so that every transfer up to it is stored.
 */
public final class DepositChecker {
    private static final int VERIFIED_PER_STEP = 2_000;
    private static final int BLOCKS_PER_STEP = 32;
    private static final int TRANSFERS_PER_STEP = 5_000;
    private static final Duration RETRY_AFTER = Duration.ofMinutes(1);

    private final Chain chain;
    private final Store store;
    private final DepositLog log;
    private final BlockComparison byBlock;
    private final RangeComparison byRange;

    public DepositChecker(Chain chain, Store store, DepositLog log) {
        this.chain = chain;
        this.store = store;
        this.log = log;
        this.byBlock = new BlockComparison(chain, store);
        this.byRange = new RangeComparison(chain, store);
    }

    /** Checks some of the holdings that are due, of verified tokens or of the others, and returns whether there were any. */
    public boolean step(boolean verified, BlockRef head) {
        List<DepositCheck> due =
                store.depositChecks().due(verified, verified ? VERIFIED_PER_STEP : chain.balancesPerRead());
        check(new Round(due.stream().filter(each -> !each.byRange()).toList(), verified, head), byBlock::compare);
        check(new Round(due.stream().filter(DepositCheck::byRange).toList(), verified, head), byRange::compare);
        return !due.isEmpty();
    }

    private void check(Round round, BiConsumer<Round, List<Transfer>> comparison) {
        List<DepositCheck> checks = round.checks();
        if (checks.isEmpty()) {
            return;
        }
        try {
            comparison.accept(round, store.walletTransfers().incoming(checks, BLOCKS_PER_STEP, TRANSFERS_PER_STEP));
        } catch (NodeException e) {
            if (!round.verified() && e.kind() != NodeException.Kind.RATE_LIMITED) {
                // One of these tokens may be what makes the node fail.
                store.depositChecks()
                        .postpone(checks.stream().map(DepositCheck::holding).toList(), RETRY_AFTER);
            }
            throw e;
        }
        store.transaction(() -> {
            store.depositChecks().update(round.checks());
            store.depositChecks().postpone(round.unread(), RETRY_AFTER);
            store.depositChecks().remove(store.walletTransfers().finished(round.checks()));
            log.announce(round.credits());
        });
    }
}
