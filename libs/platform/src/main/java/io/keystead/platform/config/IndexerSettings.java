package io.keystead.platform.config;

import static io.keystead.platform.config.InvalidConfigException.require;

import io.keystead.evm.Address;
import java.net.URI;
import java.time.Duration;
import org.jspecify.annotations.Nullable;

/**
 * How the indexer follows one network.
 *
 * @param startBlock no earlier block is read
 * @param backfillBlocks how far back the history of a newly followed address is read
 * @param maxAskedAddresses how many addresses, other than Keystead's wallets, callers may have followed
 * @param refreshInterval the pause between passes that look for balances which changed without a log
 * @param nativeTransfers how much is spent on finding transfers of an EVM network's native token
 * @param nativePriceFeed a Chainlink feed of the native token's price in USD
 * @param privateIpfsGateway whether {@code ipfsGateway}, and nothing else, may be at a private address
 * @param imageCacheMiB how much of the database collectibles' images may take; with 0 none is downloaded
 */
public record IndexerSettings(
        @Default("wallets") Follow follow,
        @Default("0") long startBlock,
        @Default("100000") long backfillBlocks,
        @Default("100000") int maxAskedAddresses,
        @Default("5m") Duration refreshInterval,
        @Default("all") NativeTransfers nativeTransfers,
        @Nullable Address nativePriceFeed,
        @Nullable URI ipfsGateway,
        @Default("false") boolean privateIpfsGateway,
        @Default("1024") int imageCacheMiB) {

    public IndexerSettings {
        require(startBlock >= 0, "startBlock must not be negative");
        require(backfillBlocks >= 0, "backfillBlocks must not be negative");
        require(maxAskedAddresses >= 0, "maxAskedAddresses must not be negative");
        require(refreshInterval.toMillis() >= 100, "refreshInterval must be 100ms or more");
        require(
                ipfsGateway == null || ipfsGateway.toString().matches("https?://[^/?#@]+(/[^?#]*)?"),
                "ipfsGateway must be an http or https URL with no login or query");
    }

    public enum NativeTransfers {
        /** From EIP-7708 logs, or else from traces, or else from transactions. */
        ALL,
        /** The same, but traces are never asked for. */
        TRANSACTIONS,
        OFF
    }

    public enum Follow {
        WALLETS,
        ALL
    }
}
