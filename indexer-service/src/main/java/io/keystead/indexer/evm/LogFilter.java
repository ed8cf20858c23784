package io.keystead.indexer.evm;

import io.keystead.evm.Address;
import io.keystead.evm.Words;
import io.keystead.evm.node.Quantity;
import io.keystead.indexer.chain.Id;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The {@code topics} of an eth_getLogs request. A null position matches anything. */
record LogFilter(List<@Nullable List<Id>> topics) {
    static final LogFilter EVERYONE = new LogFilter(List.of(TokenEvents.ALL));

    /**
     * The three filters that match the accounts' events. An account may be the first, second or third indexed argument,
     * and one filter cannot match any of several positions.
     */
    static List<LogFilter> naming(Set<Id> accounts) {
        List<Id> words = accounts.stream()
                .map(account -> Id.wrap(Words.of(Address.of(account.bytes()))))
                .toList();
        List<Id> first = List.of(
                TokenEvents.TRANSFER,
                TokenEvents.DEPOSIT,
                TokenEvents.WITHDRAWAL,
                TokenEvents.MINT,
                TokenEvents.BURN,
                NonstandardEvents.PUNK_ASSIGN,
                NonstandardEvents.PUNK_TRANSFER);
        List<Id> third = List.of(
                TokenEvents.TRANSFER_SINGLE,
                TokenEvents.TRANSFER_BATCH,
                NonstandardEvents.CONSECUTIVE_TRANSFER,
                NonstandardEvents.PUNK_BOUGHT);
        List<Id> second = Stream.concat(
                        Stream.of(TokenEvents.TRANSFER, NonstandardEvents.PUNK_TRANSFER), third.stream())
                .toList();
        return List.of(
                new LogFilter(Arrays.asList(first, words)),
                new LogFilter(Arrays.asList(second, null, words)),
                new LogFilter(Arrays.asList(third, null, null, words)));
    }

    Map<String, Object> range(long from, long to) {
        return Map.of("fromBlock", Quantity.hex(from), "toBlock", Quantity.hex(to), "topics", topics);
    }

    Map<String, Object> block(Id hash) {
        return Map.of("blockHash", hash, "topics", topics);
    }
}
