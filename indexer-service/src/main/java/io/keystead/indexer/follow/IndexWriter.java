package io.keystead.indexer.follow;

import io.keystead.indexer.chain.Activity;
import io.keystead.indexer.chain.BlockRef;
import io.keystead.indexer.chain.Chain;
import io.keystead.indexer.chain.Holding;
import io.keystead.indexer.chain.Id;
import io.keystead.indexer.chain.NativeTransfers;
import io.keystead.indexer.chain.Transfer;
import io.keystead.indexer.store.BalanceTable.Balance;
import io.keystead.indexer.store.CursorTable.Cursor;
import io.keystead.indexer.store.Store;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Stores what a range of blocks did. Logs only say which balances to read. Those are read at the head, however old the
 * logs are, so no archive node is needed.
 */
final class IndexWriter {
    private final FollowerConfig config;
    private final Chain chain;
    private final Store store;
    private final BalanceWriter balances;

    IndexWriter(FollowerConfig config, Chain chain, Store store, BalanceWriter balances) {
        this.config = config;
        this.chain = chain;
        this.store = store;
        this.balances = balances;
    }

    /**
     * Returns how many transfers the activity has.
     *
     * @param followed which of the activity's accounts have their balances kept
     */
    int record(Activity seen, Predicate<Id> followed, Cursor cursor, BlockRef head) {
        Activity activity =
                chain.confirm(seen, config.verified().keySet(), head).adding(chain.succeeded(seen.attempted()));
        List<Transfer> added = store.transfers().add(activity.transfers());
        long since = activity.through().number();
        if (since >= cursor.depositsFrom()) {
            // This keeps the balances as they were, so it comes before they are read again.
            store.depositChecks()
                    .add(added, activity.unwraps(), config.verified().keySet(), cursor.depositsFrom());
        }
        if (since > cursor.block() && since < head.number()) {
            // Blocks that are still unread may have deposits to these holdings.
            store.depositChecks()
                    .addHoldings(
                            activity.hints(),
                            config.verified().keySet(),
                            Math.max(cursor.block() + 1, cursor.depositsFrom()));
        }
        queueUntraced(activity.natives(), cursor);
        Set<Holding> touched = activity.transferred();
        touched.addAll(ofFungibleTokens(activity.hints(), head));
        touched.removeIf(holding -> !followed.test(holding.account()));
        readWithinBudget(balances.readBefore(touched, since), head);
        return activity.transfers().size();
    }

    void read(Collection<Holding> holdings, BlockRef head) {
        readWithinBudget(balances.readBefore(holdings, head.number()), head);
    }

    /** A node that had traces lately may be behind a load balancer, or on a plan that ran out, so its denial is not believed. */
    private void queueUntraced(@Nullable NativeTransfers natives, Cursor cursor) {
        if (natives != null && (natives.tracesMayExist() || cursor.tracedLately())) {
            store.untracedBlocks()
                    .add(natives.untraced().stream()
                            .filter(block -> block >= cursor.depositsFrom())
                            .toList());
        }
    }

    private void readWithinBudget(List<Balance> stale, BlockRef head) {
        if (stale.isEmpty()) {
            return;
        }
        List<Balance> verified =
                stale.stream().filter(each -> config.isVerified(each.holding())).toList();
        ReadBudget.Split others = ReadBudget.split(
                stale.stream()
                        .filter(each -> !config.isVerified(each.holding()))
                        .toList(),
                Math.min(ReadBudget.MAX_PER_ACCOUNT, 4 * chain.balancesPerRead()));
        List<Balance> now = new ArrayList<>(verified);
        now.addAll(others.now());
        int read = balances.read(
                        now, BalanceWriter.Cause.LOG, head, chain.readsFor(now.size()) + ReadBudget.EXTRA_READS)
                .read();
        if (read < verified.size()) {
            read += balances.read(
                            verified.subList(read, verified.size()), BalanceWriter.Cause.LOG, head, Integer.MAX_VALUE)
                    .read();
        }
        store.staleBalances()
                .addLogged(Stream.concat(now.stream().skip(read), others.later().stream())
                        .map(Balance::holding)
                        .toList());
    }

    /**
     * Keeps the hints whose contract is a fungible token. Vaults and bridges emit Deposit too, but have no balances.
     * Contracts that are not known yet get one read, which bounds what a flood of them costs.
     */
    private List<Holding> ofFungibleTokens(List<Holding> hints, BlockRef head) {
        Set<Id> contracts = hints.stream()
                .filter(hint -> !config.isVerified(hint))
                .map(Holding::contract)
                .collect(Collectors.toCollection(LinkedHashSet::new));
        if (contracts.isEmpty()) {
            return hints;
        }
        List<Id> unknown = store.contracts().missingOrStale(contracts);
        if (!unknown.isEmpty()) {
            store.contracts().put(chain.describe(unknown, head), head.number());
        }
        Set<Id> tokens = store.contracts().withDecimals(contracts);
        return hints.stream()
                .filter(hint -> config.isVerified(hint) || tokens.contains(hint.contract()))
                .toList();
    }
}
