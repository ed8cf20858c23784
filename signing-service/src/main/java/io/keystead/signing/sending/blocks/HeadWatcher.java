package io.keystead.signing.sending.blocks;

import io.keystead.evm.node.NodeException;
import io.keystead.platform.background.Contexts;
import io.keystead.signing.sending.family.Block;
import io.keystead.signing.sending.family.Blocks;
import io.smallrye.mutiny.Uni;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.LongSupplier;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * Follows one network's head. It reads each block once, however many queues wait for it, and answers from memory whether
 * a block is still on the chain.
 */
public final class HeadWatcher {
    /** A provider's nodes lag one another, so a head that has only gone back is ignored for this many poll intervals. */
    private static final int POLLS_OF_LAG = 3;

    private final Blocks node;
    private final Queues queues;
    private final long pollNanos;
    private final LongSupplier nanoTime;
    private final KnownBlocks known = new KnownBlocks();
    private final AtomicLong reorgs = new AtomicLong();

    private @Nullable Uni<Block> reading;
    private boolean inProgress;
    private boolean failed;
    private long readAt;
    private volatile long headSeenAt;
    private volatile boolean hasFinality;

    /** What the queues have not been told yet, since telling them failed. */
    private volatile @Nullable Change untold;

    public HeadWatcher(Blocks node, Queues queues, Duration pollInterval, LongSupplier nanoTime) {
        this.node = node;
        this.queues = queues;
        this.pollNanos = pollInterval.toNanos();
        this.nanoTime = nanoTime;
    }

    /** The network's queues, on every replica. */
    public interface Queues {

        /** The sender of each signed attempt that is in no block yet, by its hash. */
        Uni<Map<String, String>> unmined();

        Uni<?> wake(Change change);
    }

    /**
     * What a new head means for the queues.
     *
     * @param senders those with an attempt in a new block
     * @param skipped whether some new blocks were not read, so that any unmined attempt may be in one
     * @param undoneAbove the last block that a reorg has left in place, or {@link #NO_REORG}
     */
    public record Change(Set<String> senders, boolean skipped, long undoneAbove) {
        public static final long NO_REORG = Long.MAX_VALUE;
    }

    public static NodeException lagging(long number) {
        return new NodeException(
                NodeException.Kind.UNREACHABLE, "The node lacks block " + number + ", though it has shown a later one");
    }

    /** Makes no call. */
    public Optional<Block> lastHead() {
        return known.head();
    }

    /** The head as of two poll intervals ago at most. While the node fails, it is asked only once in an interval. */
    public synchronized Uni<Block> head() {
        long age = nanoTime.getAsLong() - readAt;
        if (reading != null && failed && age < pollNanos) {
            return Contexts.resumeHere(reading);
        }
        return known.head()
                .filter(head -> !failed && age < 2 * pollNanos)
                .map(head -> Uni.createFrom().item(head))
                .orElseGet(this::poll);
    }

    /** Reads the head now, or joins the reading that is under way. */
    public synchronized Uni<Block> poll() {
        if (reading == null || !inProgress) {
            var result = new CompletableFuture<Block>();
            reading = Uni.createFrom().completionStage(result::copy);
            inProgress = true;
            Uni.createFrom()
                    .deferred(node::latest)
                    .chain(this::follow)
                    .subscribe()
                    .with(
                            head -> {
                                endReading(false);
                                result.complete(head);
                            },
                            failure -> {
                                endReading(true);
                                result.completeExceptionally(failure);
                            });
        }
        return Contexts.resumeHere(reading);
    }

    /** The known block that lists one of Keystead's attempts. */
    public Optional<Block> blockHolding(String transaction) {
        return known.holding(transaction);
    }

    /** The hash of the chain's block of that number. Empty above the head. */
    public Uni<Optional<String>> hashAt(long number) {
        Optional<Block> block = known.at(number);
        if (block.isPresent() || number > known.head().map(Block::number).orElse(-1L)) {
            return Uni.createFrom().item(block.map(Block::hash));
        }
        return read(number, Set.of()).map(found -> found.map(Block::hash));
    }

    /**
     * Asks the node whatever is remembered, and answers the whole block. Those of {@code own} in it are remembered. Empty if
     * the node lacks the block, or is on another fork than the head.
     */
    public Uni<Optional<Block>> read(long number, Set<String> own) {
        return node.find(number).map(found -> found.filter(block -> known.remember(block.keeping(own::contains))));
    }

    /** Empty only if the network has never named a final block, since one of its nodes may lose that for a while. */
    public Uni<OptionalLong> finalized() {
        return node.finalized().map(block -> {
            if (block.isPresent()) {
                hasFinality = true;
            }
            return block.isEmpty() && hasFinality ? OptionalLong.of(-1) : block;
        });
    }

    /** From the answer up to {@code number}, the remembered hashes are proven by one another. */
    public long linkedFrom(long number, long lowestWanted) {
        return known.linkedFrom(number, lowestWanted);
    }

    /** Grows with each reorg that is seen. */
    public long reorgs() {
        return reorgs.get();
    }

    private synchronized void endReading(boolean inFailure) {
        inProgress = false;
        failed = inFailure;
        readAt = nanoTime.getAsLong();
    }

    private Uni<Block> follow(Block latest) {
        Block head = known.head().orElse(null);
        boolean contradicts = known.at(latest.number())
                .filter(other -> !other.isSameAs(latest))
                .isPresent();
        if (head != null && latest.number() <= head.number() && !contradicts && untold == null) {
            if (latest.number() == head.number()) {
                headSeenAt = nanoTime.getAsLong();
            }
            if (nanoTime.getAsLong() - headSeenAt < POLLS_OF_LAG * pollNanos) {
                return Uni.createFrom().item(head);
            }
        }
        var way = new CatchUp(node, known, latest);
        // Attempts are stored before they are broadcast, so any that is in these blocks is among those read now.
        return queues.unmined()
                .chain(unmined -> way.ancestor()
                        .chain(ancestor -> way.blocksAfter(ancestor, unmined.size())
                                .map(blocks -> advance(latest, ancestor, blocks, unmined))))
                .chain(queues::wake)
                .invoke(() -> untold = null)
                .replaceWith(latest);
    }

    private Change advance(Block latest, long ancestor, Optional<List<Block>> read, Map<String, String> unmined) {
        List<Block> blocks = read.orElse(List.of(latest)).stream()
                .map(block -> block.keeping(unmined::containsKey))
                .toList();
        long undoneAbove = Change.NO_REORG;
        if (known.head().filter(head -> head.number() > ancestor).isPresent()) {
            undoneAbove = ancestor;
            reorgs.incrementAndGet();
        }
        known.continueFrom(ancestor, blocks);
        headSeenAt = nanoTime.getAsLong();
        Change earlier = untold;
        var change = new Change(
                blocks.stream()
                        .flatMap(block -> block.transactions().stream())
                        .map(unmined::get)
                        .collect(Collectors.toSet()),
                (read.isEmpty() && !unmined.isEmpty()) || earlier != null,
                earlier == null ? undoneAbove : Math.min(undoneAbove, earlier.undoneAbove()));
        untold = change;
        return change;
    }
}
