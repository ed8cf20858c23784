package io.keystead.indexer.follow;

import io.keystead.indexer.chain.Activity;
import io.keystead.indexer.chain.BlockRef;
import io.keystead.indexer.chain.Chain;
import io.keystead.indexer.chain.Holding;
import io.keystead.indexer.chain.Id;
import io.keystead.indexer.store.AccountTable;
import io.keystead.indexer.store.Store;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Takes in newly followed accounts: first their balances of the configured tokens, then their recent history. */
final class Backfill {
    /** Providers limit how many values a topic filter may list. */
    private static final int GROUP_SIZE = 100;

    private final Plan plan;
    private final Chain chain;
    private final Store store;
    private final Ledger ledger;
    private @Nullable Progress progress;

    Backfill(Plan plan, Chain chain, Store store, Ledger ledger) {
        this.plan = plan;
        this.chain = chain;
        this.store = store;
        this.ledger = ledger;
    }

    /** Does a bounded piece of the work, and answers whether there was any. The cursor must stand at the head. */
    boolean step(BlockRef head) {
        if (store.accounts().allDone()) {
            return false;
        }
        admitNewcomers(head);
        long from = Math.max(plan.startBlock(), head.number() - plan.backfillBlocks() + 1);
        store.accounts()
                .backfilling()
                .or(() -> store.accounts().startBackfill(from, GROUP_SIZE))
                .ifPresent(group -> advance(group, head));
        return true;
    }

    private void admitNewcomers(BlockRef head) {
        List<Id> accounts = store.accounts().newcomers(GROUP_SIZE);
        if (accounts.isEmpty()) {
            return;
        }
        // Rows may be left from a time when all addresses were followed.
        Set<Holding> holdings = new LinkedHashSet<>();
        store.balances().ofAccounts(accounts).forEach(balance -> holdings.add(balance.holding()));
        accounts.forEach(account -> plan.tokens().forEach(token -> holdings.add(Holding.fungible(account, token))));
        ledger.transaction(() -> {
            ledger.read(holdings, head);
            store.accounts().admit(accounts, !plan.followsAll());
        });
    }

    /** A backfill runs on to the head, so it meets the blocks that are read for its accounts as they come. */
    private void advance(AccountTable.Group group, BlockRef head) {
        if (group.next() > head.number()) {
            store.accounts().backfilledThrough(head.number(), true);
            progress = null;
            return;
        }
        Progress running = progress != null
                ? progress
                : new Progress("Backfill of " + group.accounts().size() + " addresses on " + plan.name(), group.next());
        List<BlockRef> recent = recentBlocks(head);
        long firstRecent = recent.get(0).number();
        Activity activity = group.next() < firstRecent
                ? chain.scan(group.next(), firstRecent - 1, group.accounts())
                : chain.read(recent.subList((int) (group.next() - firstRecent), recent.size()));
        long through = activity.through().number();
        ledger.transaction(() -> {
            ledger.record(activity.involving(group.accounts()), group.accounts()::contains, head);
            store.accounts().backfilledThrough(through, through == head.number());
        });
        running.reached(through, head.number());
        progress = through == head.number() ? null : running;
    }

    /** The unbroken run of checkpoints that ends at the head, oldest first. */
    private List<BlockRef> recentBlocks(BlockRef head) {
        Deque<BlockRef> run = new ArrayDeque<>(List.of(head));
        for (BlockRef block : store.checkpoints().downFrom(head.number() - 1, Tip.DEPTH - 1)) {
            if (block.hash().equals(run.getFirst().parentHash())) {
                run.addFirst(block);
            }
        }
        return List.copyOf(run);
    }
}
