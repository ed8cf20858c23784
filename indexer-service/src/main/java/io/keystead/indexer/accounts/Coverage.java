package io.keystead.indexer.accounts;

import io.keystead.indexer.chain.Id;
import org.jspecify.annotations.Nullable;

/**
 * How much of the chain an answer reflects.
 *
 * @param blockNumber every block up to this one is reflected; absent until the first block is indexed
 * @param headBlockNumber the chain's newest block when the index last advanced
 * @param backfilling true while older blocks are still being read, so that tokens and history may be missing
 */
public record Coverage(
        @Nullable Long blockNumber,
        @Nullable Id blockHash,
        @Nullable Long headBlockNumber,
        boolean backfilling) {}
