package io.keystead.platform.activity;

import java.time.Instant;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Some of the chain transactions that moved an address's funds, newest first.
 *
 * @param networks by id. A network that is not indexed is left out
 */
public record IndexedPages(Map<String, Page> networks) {

    /** Asks for a page of each network, by its id. */
    public record Request(String address, boolean includeSpam, Map<String, Range> networks) {}

    /**
     * Where a page starts, and how long it may be. With a size of zero only the coverage is read.
     *
     * @param from the position of the first entry; null for the newest
     */
    public record Range(@Nullable String from, int size) {}

    /**
     * One network's page. It may be short or empty and still have a rest, as only so much spam is searched at once.
     *
     * @param rest null if nothing is older
     */
    public record Page(
            IndexCoverage coverage,
            List<Entry> entries,
            @Nullable Rest rest) {}

    public record Entry(String position, Instant blockTime, long blockNumber, String txnHash) {}

    /** Where to go on. Nothing from there on is newer than {@code notAfter}. */
    public record Rest(String from, Instant notAfter) {}
}
