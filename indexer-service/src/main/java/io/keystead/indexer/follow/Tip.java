package io.keystead.indexer.follow;

import io.keystead.indexer.chain.BlockRef;
import io.keystead.indexer.chain.Chain;
import io.keystead.indexer.chain.InconsistentNodeException;
import java.util.ArrayList;
import java.util.List;

/** The newest blocks of the chain, oldest first, each checked to be the parent of the next. */
record Tip(List<BlockRef> blocks) {
    /** Blocks this near the head are read by hash. */
    static final int DEPTH = 64;

    /** The blocks from {@code from} up to the head, and at least the head. */
    static Tip read(Chain chain, long from, BlockRef head) {
        List<BlockRef> blocks = new ArrayList<>(chain.blocks(Math.max(0, from), head.number() - 1));
        blocks.add(head);
        for (int i = 1; i < blocks.size(); i++) {
            if (!blocks.get(i).parentHash().equals(blocks.get(i - 1).hash())) {
                throw new InconsistentNodeException(
                        "Block " + blocks.get(i).number() + " does not follow the one before it");
            }
        }
        return new Tip(blocks);
    }

    BlockRef head() {
        return blocks.get(blocks.size() - 1);
    }

    List<BlockRef> after(long number) {
        return blocks.stream().filter(block -> block.number() > number).toList();
    }

    /**
     * Whether the head descends from a block. For a block older than this tip, the parent hashes cannot show that, and
     * the node's block at that height is trusted.
     */
    boolean descendsFrom(BlockRef block, Chain chain) {
        long index = block.number() - blocks.get(0).number();
        if (index >= blocks.size()) {
            return false;
        }
        if (index == -1 && !blocks.get(0).parentHash().equals(block.hash())) {
            return false;
        }
        if (index == -1 && block.contents() == 0) {
            return true;
        }
        return block.isSameAs(
                index >= 0
                        ? blocks.get((int) index)
                        : chain.blocks(block.number(), block.number()).get(0));
    }
}
