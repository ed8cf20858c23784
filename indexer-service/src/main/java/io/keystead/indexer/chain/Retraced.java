package io.keystead.indexer.chain;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What one more attempt at a block's traces gave.
 *
 * @param remaining the positions of the transactions that are still not traced, or null if none was traced
 */
public record Retraced(
        BlockRef block, List<Transfer> transfers, @Nullable List<Integer> remaining) {}
