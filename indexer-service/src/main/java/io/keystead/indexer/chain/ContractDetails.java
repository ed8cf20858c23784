package io.keystead.indexer.chain;

import org.jspecify.annotations.Nullable;

/** A token contract's own name, symbol and decimals, made safe to store. Text that cannot be read is empty. */
public record ContractDetails(
        Id contract,
        String name,
        String symbol,
        @Nullable Integer decimals,
        @Nullable Id codeHash) {}
