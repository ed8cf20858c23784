package io.keystead.platform.activity;

import java.time.Instant;
import java.util.List;
import java.util.Map;

/**
 * What some chain transactions on one network moved from and to an address.
 *
 * @param transactions by hash. One of which the index has nothing is left out
 * @param tokens by address, those of the request's tokens that have been read
 */
public record IndexedMovements(Map<String, Moved> transactions, Map<String, Asset> tokens) {

    /**
     * Asks for the movements of transactions.
     *
     * @param tokens the addresses of more fungible tokens to describe
     */
    public record Request(String network, String address, List<Wanted> transactions, List<String> tokens) {}

    public record Wanted(long blockNumber, String txnHash, boolean includeSpam) {}

    /**
     * One transaction's movements, in the order of their logs.
     *
     * @param truncated whether it has more than are given
     */
    public record Moved(Instant blockTime, List<Movement> movements, boolean truncated) {}
}
