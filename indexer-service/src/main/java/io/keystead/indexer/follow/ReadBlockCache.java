package io.keystead.indexer.follow;

import io.keystead.indexer.chain.Holding;
import java.util.HashMap;
import java.util.Map;

/** Caches the block at which each balance was last read. During a backfill it saves most database lookups. */
final class ReadBlockCache {
    private static final int CAPACITY = 50_000;

    private final Map<Holding, Long> readAt = new HashMap<>();

    boolean wasReadSince(Holding holding, long block) {
        return readAt.getOrDefault(holding, -1L) >= block;
    }

    void put(Holding holding, long block) {
        if (readAt.size() >= CAPACITY) {
            readAt.clear();
        }
        readAt.put(holding, block);
    }

    void clear() {
        readAt.clear();
    }
}
