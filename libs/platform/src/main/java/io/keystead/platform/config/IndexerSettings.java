package io.keystead.platform.config;

import org.jspecify.annotations.Nullable;

/** How the indexer follows one network. */
public record IndexerSettings(
        @Default("wallets") Follow follow, @Nullable Long startBlock) {

    public enum Follow {
        WALLETS,
        ALL
    }
}
