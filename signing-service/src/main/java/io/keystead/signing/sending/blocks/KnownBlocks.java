package io.keystead.signing.sending.blocks;

import io.keystead.signing.sending.family.Block;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The head, and some of its ancestors, each with Keystead's own transactions in it. */
final class KnownBlocks {
    /** More than any known chain makes before it calls a block final. An older block is read again when it is needed. */
    private static final int MAX_BLOCKS = 20_000;

    private final NavigableMap<Long, Block> byNumber = new TreeMap<>();
    private final Map<String, Long> numberByTransaction = new HashMap<>();

    synchronized Optional<Block> head() {
        return Optional.ofNullable(byNumber.lastEntry()).map(Map.Entry::getValue);
    }

    synchronized Optional<Block> at(long number) {
        return Optional.ofNullable(byNumber.get(number));
    }

    synchronized Optional<Block> atOrBelow(long number) {
        return Optional.ofNullable(byNumber.floorEntry(number)).map(Map.Entry::getValue);
    }

    synchronized Optional<Block> holding(String transaction) {
        return Optional.ofNullable(numberByTransaction.get(transaction)).map(byNumber::get);
    }

    /** Forgets what is above {@code ancestor}. The last of {@code blocks}, or else the ancestor, becomes the head. */
    synchronized void continueFrom(long ancestor, List<Block> blocks) {
        List.copyOf(byNumber.tailMap(ancestor, false).keySet()).forEach(this::forget);
        blocks.forEach(this::put);
    }

    /**
     * For a block that was read by its number. It never moves the head. Answers false if the known chain runs through another
     * block of that number, which means that this one is from a node on another fork.
     */
    synchronized boolean remember(Block block) {
        Block before = byNumber.get(block.number());
        Block child = byNumber.get(block.number() + 1);
        if (before != null && child != null && before.isParentOf(child) && !block.isParentOf(child)) {
            return false;
        }
        if (before != null && before.isSameAs(block)) {
            put(block.withOnly(Stream.concat(before.transactions().stream(), block.transactions().stream())
                    .collect(Collectors.toSet())));
        } else if (!byNumber.isEmpty() && block.number() < byNumber.lastKey()) {
            put(block);
        }
        return true;
    }

    /** The lowest number from which parent hashes lead, block by block, to the known block {@code number}. */
    synchronized long linkedFrom(long number, long lowestWanted) {
        long lowest = number;
        while (lowest > lowestWanted && followsItsParent(lowest)) {
            lowest--;
        }
        return lowest;
    }

    private boolean followsItsParent(long number) {
        Block parent = byNumber.get(number - 1);
        Block block = byNumber.get(number);
        return parent != null && block != null && parent.isParentOf(block);
    }

    private void put(Block block) {
        forget(block.number());
        byNumber.put(block.number(), block);
        block.transactions().forEach(hash -> numberByTransaction.put(hash, block.number()));
        if (byNumber.size() > MAX_BLOCKS) {
            forget(byNumber.firstKey());
        }
    }

    private void forget(long number) {
        Block gone = byNumber.remove(number);
        if (gone != null) {
            gone.transactions().forEach(hash -> numberByTransaction.remove(hash, number));
        }
    }
}
