package io.keystead.indexer.accounts;

import io.keystead.indexer.chain.Id;
import org.jspecify.annotations.Nullable;

/**
 * How complete an answer is.
 *
 * @param blockNumber every block up to this one is reflected; absent until the first is in
 * @param headBlockNumber the chain's newest block when the index last moved
 * @param backfilling true while older blocks are still being read, so that tokens and history may be missing
 */
public record Coverage(
        @Nullable Long blockNumber,
        @Nullable Id blockHash,
        @Nullable Long headBlockNumber,
        boolean backfilling) {}
