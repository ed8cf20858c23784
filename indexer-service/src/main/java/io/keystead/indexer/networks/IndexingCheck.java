package io.keystead.indexer.networks;

import io.keystead.evm.node.EvmNode;
import io.keystead.evm.node.NodeException;
import io.keystead.indexer.chain.BlockRef;
import io.keystead.indexer.chain.BlockSearch;
import io.keystead.indexer.chain.Holding;
import io.keystead.indexer.chain.Id;
import io.keystead.indexer.chain.NativeTransfers;
import io.keystead.indexer.chain.PrunedHistoryException;
import io.keystead.indexer.evm.LogRangeProbe;
import io.keystead.indexer.follow.FollowerConfig;
import io.keystead.indexer.store.CursorTable.Cursor;
import io.keystead.indexer.store.Store;
import io.keystead.platform.config.IndexerSettings;
import io.keystead.platform.config.Network;
import io.keystead.platform.config.StarknetNetwork;
import io.keystead.platform.doctor.Findings;
import io.keystead.platform.doctor.NodeCheck;
import io.keystead.platform.doctor.PostgresCheck;
import io.keystead.platform.events.Outbox;
import io.keystead.starknet.node.StarknetNode;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.eclipse.microprofile.config.Config;

/** Checks what the indexer needs of a node, by making the follower's own reads. */
@Singleton
class IndexingCheck implements NodeCheck {
    /** An address that no wallet has, so that replies are small. */
    private static final String NOBODY = "0x000000000000000000000000006b657973746564";

    private static final long WIDEST_RANGE_TRIED = 2_000;
    private static final long NARROW_RANGE = 100;

    private final PostgresCheck database;
    private final Config config;
    private final Outbox outbox;

    /** One node, and its newest block. */
    private record Probe(Node node, IndexedNetwork network, BlockRef head, Id account, Findings findings) {}

    IndexingCheck(PostgresCheck database, Config config, Outbox outbox) {
        this.database = database;
        this.config = config;
        this.outbox = outbox;
    }

    @Override
    public void run(Node node, Findings findings) {
        IndexedNetwork network = node.network() instanceof Network evm
                ? IndexedNetworks.evm(evm, new EvmNode(node.rpc()))
                : IndexedNetworks.starknet((StarknetNetwork) node.network(), new StarknetNode(node.rpc()));
        Id account = network.live().address("account", NOBODY);
        if (node.first()) {
            TokensCheck.run(node, network, account, findings);
        }
        findings.read(node.subject(), "Check the node", network.chain()::head)
                .ifPresent(head -> check(new Probe(node, network, head, account, findings)));
    }

    private void check(Probe probe) {
        Findings findings = probe.findings();
        String subject = probe.node().subject();
        long head = probe.head().number();
        if (probe.network().settings().startBlock() > head + 1) {
            findings.fail(
                    probe.node().setting("indexer.startBlock"),
                    "It is beyond the newest block, " + head + ", so nothing is indexed",
                    "Lower it");
            return;
        }
        boolean indexed = database.schema() == PostgresCheck.Schema.CURRENT;
        Optional<Long> firstKept = findings.read(
                subject,
                "The indexer must read old blocks and their logs, so use another node",
                () -> checkHistory(probe, indexed ? cursor(probe.network()) : Optional.empty()));
        findings.run(
                subject,
                "The indexer must read balances at a block hash (EIP-1898), so use another node",
                () -> checkState(probe, firstKept.orElse(0L)));
        if (!probe.network().isStarknet()) {
            firstKept.ifPresent(first -> findings.run(subject, "Check the node", () -> checkLogRange(probe, first)));
            findings.run(
                    subject,
                    "The indexer must read a block's logs and transactions by its hash, so use another node",
                    () -> checkEther(probe));
        }
    }

    /** Reading the cursor takes no lock. */
    private Optional<Cursor> cursor(IndexedNetwork network) {
        try (var store = new Store(Followers.database(config, network), network.id(), outbox::payload)) {
            return store.cursor().read();
        }
    }

    /** Answers the oldest block that the node was seen to have. */
    private static long checkHistory(Probe probe, Optional<Cursor> cursor) {
        FollowerConfig follower = probe.network().followerConfig();
        long head = probe.head().number();
        long next = cursor.map(known -> known.block() + 1).orElse(follower.firstBlock(head));
        long wanted = Math.min(head, Math.min(next, Math.max(follower.startBlock(), head - follower.backfillBlocks())));
        String subject = probe.node().subject();
        try {
            probe.network().chain().scan(wanted, Math.max(wanted, head - 1), Set.of(probe.account()), false);
            probe.findings().ok(subject, "It has the history that the indexer needs, from block " + wanted);
            return wanted;
        } catch (PrunedHistoryException pruned) {
            long kept = pruned.firstKept();
            long depositsFrom = cursor.map(Cursor::unreadDepositsFrom).orElse(follower.firstLiveBlock(head));
            String problem = "It has pruned the blocks before " + kept;
            if (kept > next && !follower.maySkipTo(kept, depositsFrom)) {
                probe.findings()
                        .fail(
                                subject,
                                problem + ", and the indexer stops without those from " + next,
                                "Use a node that has them, or give up their deposits by setting indexer.startBlock to "
                                        + kept);
            } else {
                probe.findings()
                        .warn(
                                subject,
                                problem + ", and the settings ask for history from block " + wanted,
                                "Use a node that has them, lower indexer.backfillBlocks, or raise indexer.startBlock");
            }
            return kept;
        }
    }

    /** A deposit is checked against the balance in the block before it, and a new index starts some blocks behind the head. */
    private static void checkState(Probe probe, long firstKept) {
        long head = probe.head().number();
        readBalance(probe, probe.head());
        long wanted = Math.min(
                head, Math.max(firstKept, probe.network().followerConfig().firstLiveBlock(head) - 1));
        long oldest = hasState(probe, wanted) ? wanted : BlockSearch.first(wanted + 1, head, at -> hasState(probe, at));
        String subject = probe.node().subject();
        if (oldest == wanted) {
            probe.findings().ok(subject, "It has the state of the last " + (head - wanted + 1) + " blocks or more");
        } else {
            probe.findings()
                    .warn(
                            subject,
                            "It has the state of only the last %d blocks, so after a short outage deposits are checked less exactly"
                                    .formatted(head - oldest + 1),
                            "Use a node that keeps that of " + (head - wanted + 1) + " or more");
        }
    }

    private static boolean hasState(Probe probe, long block) {
        try {
            readBalance(probe, probe.network().chain().blocks(block, block).get(0));
            return true;
        } catch (NodeException e) {
            if (NodeException.isRefusal(e)) {
                return false;
            }
            throw e;
        }
    }

    private static void readBalance(Probe probe, BlockRef at) {
        Id token = probe.network().tokens().stream()
                .map(IndexedNetwork.Token::address)
                .findFirst()
                .orElse(probe.account());
        probe.network().chain().balances(List.of(Holding.fungible(probe.account(), token)), at);
    }

    private static void checkLogRange(Probe probe, long firstKept) {
        long head = probe.head().number();
        long tried = Math.max(1, Math.min(WIDEST_RANGE_TRIED, head - firstKept + 1));
        long widest = LogRangeProbe.widest(probe.node().rpc(), probe.account(), head, tried);
        String served = "It served the logs of " + widest + " blocks in one request";
        if (widest < tried && widest < NARROW_RANGE) {
            probe.findings()
                    .warn(
                            probe.node().subject(),
                            served + " and refused a wider range, so backfills are slow",
                            "Use a plan with wider ranges, or lower indexer.backfillBlocks");
        } else {
            probe.findings().ok(probe.node().subject(), served);
        }
    }

    private static void checkEther(Probe probe) {
        String subject = probe.node().subject();
        NativeTransfers found =
                probe.network().chain().read(List.of(probe.head())).natives();
        if (found == null || probe.network().settings().nativeTransfers() != IndexerSettings.NativeTransfers.ALL) {
            return;
        }
        if (probe.head().number() == 0) {
            probe.findings().skip(subject, "Traces were not tried, since the chain has only its genesis block");
        } else if (found.source() == NativeTransfers.Source.TRANSACTIONS) {
            probe.findings()
                    .warn(
                            subject,
                            "It gives no traces, so ether that contracts send is not found",
                            "Use a node with debug_traceBlockByHash or trace_block, or set indexer.nativeTransfers to transactions");
        } else {
            probe.findings()
                    .ok(
                            subject,
                            "Ether that contracts send is found by "
                                    + (found.source() == NativeTransfers.Source.LOGS ? "EIP-7708 logs" : "traces"));
        }
    }
}
