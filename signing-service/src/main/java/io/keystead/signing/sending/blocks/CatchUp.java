package io.keystead.signing.sending.blocks;

import io.keystead.platform.background.Sequence;
import io.keystead.signing.sending.family.Block;
import io.keystead.signing.sending.family.Blocks;
import io.smallrye.mutiny.Uni;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.IntStream;
import java.util.stream.LongStream;

/** Finds the way from the known blocks to the node's latest one, and reads no block twice. */
final class CatchUp {
    static final long NO_ANCESTOR = -1;

    /** What it costs a queue to find out from its nonces what the skipped blocks would have shown. */
    private static final int CALLS_TO_CHECK_A_QUEUE = 5;

    private static final int MAX_BLOCKS_AT_ONCE = 512;

    private final Blocks node;
    private final KnownBlocks known;
    private final Block latest;
    private final Map<Long, Block> read = new ConcurrentHashMap<>();

    CatchUp(Blocks node, KnownBlocks known, Block latest) {
        this.node = node;
        this.known = known;
        this.latest = latest;
        read.put(latest.number(), latest);
    }

    /** The number of a known block that is still on the chain: the head, unless there was a reorg. */
    Uni<Long> ancestor() {
        return ancestor(latest.number(), 1);
    }

    private Uni<Long> ancestor(long highest, long step) {
        Block candidate = known.atOrBelow(highest).orElse(null);
        if (candidate == null) {
            return Uni.createFrom().item(NO_ANCESTOR);
        }
        Uni<Boolean> onChain = candidate.number() == latest.number()
                ? Uni.createFrom().item(candidate.isSameAs(latest))
                : block(candidate.number() + 1).map(candidate::isParentOf);
        return onChain.chain(
                yes -> yes ? Uni.createFrom().item(candidate.number()) : ancestor(candidate.number() - step, 2 * step));
    }

    /**
     * Every block after the ancestor, in order. Empty if they do not form a chain, or if asking about each of the waiting
     * transactions would cost less.
     */
    Uni<Optional<List<Block>>> blocksAfter(long ancestor, int waiting) {
        long between = latest.number() - ancestor - 1;
        if (ancestor == NO_ANCESTOR
                || between > Math.min(MAX_BLOCKS_AT_ONCE, (long) CALLS_TO_CHECK_A_QUEUE * waiting)) {
            return Uni.createFrom().item(Optional.empty());
        }
        return Sequence.together(
                        LongStream.rangeClosed(ancestor + 1, latest.number())
                                .boxed()
                                .toList(),
                        this::block)
                .map(blocks -> Optional.of(blocks).filter(CatchUp::formAChain));
    }

    private static boolean formAChain(List<Block> blocks) {
        return IntStream.range(1, blocks.size()).allMatch(i -> blocks.get(i - 1).isParentOf(blocks.get(i)));
    }

    private Uni<Block> block(long number) {
        Block block = read.get(number);
        return block != null
                ? Uni.createFrom().item(block)
                : node.find(number)
                        .map(found -> found.orElseThrow(() -> HeadWatcher.lagging(number)))
                        .invoke(found -> read.put(number, found));
    }
}
