package io.keystead.signing.reads;

import com.fasterxml.jackson.databind.JsonNode;
import io.keystead.evm.InvalidValueException;
import io.keystead.evm.JsonValues;
import io.keystead.platform.errors.ApiException;
import io.smallrye.mutiny.Uni;
import java.util.List;
import java.util.OptionalLong;
import java.util.Set;
import java.util.function.Supplier;

/** The blocks that a log filter spans. An end that is empty is a tag for the head, or for a block near it. */
record LogRange(OptionalLong from, OptionalLong to) {
    static final int MAX_BLOCKS = 10_000;

    private static final List<String> FIELDS = List.of("address", "topics", "fromBlock", "toBlock", "blockHash");
    private static final Set<String> RECENT = Set.of("latest", "pending", "safe", "finalized");

    /** Any other field is refused: geth would read {@code FromBlock} as {@code fromBlock}. */
    static LogRange of(JsonNode filter) {
        JsonValues.object(filter).fieldNames().forEachRemaining(name -> {
            if (!FIELDS.contains(name)) {
                throw new InvalidValueException("has a field other than " + String.join(", ", FIELDS));
            }
        });
        return new LogRange(block(filter, "fromBlock"), block(filter, "toBlock"));
    }

    /** The head is asked for only if the answer depends on it. */
    Uni<Void> requireNarrow(Supplier<Uni<Long>> head) {
        if (from.isEmpty()) {
            return Uni.createFrom().voidItem();
        }
        return (to.isPresent() ? Uni.createFrom().item(to.getAsLong()) : head.get())
                .invoke(last -> {
                    if (last - from.getAsLong() >= MAX_BLOCKS) {
                        throw ApiException.invalid("params[0]", "spans a range of more than " + MAX_BLOCKS + " blocks");
                    }
                })
                .replaceWithVoid();
    }

    private static OptionalLong block(JsonNode filter, String field) {
        String written = filter.path(field).asText();
        if (!filter.hasNonNull(field) || RECENT.contains(written)) {
            return OptionalLong.empty();
        }
        if (written.equals("earliest")) {
            return OptionalLong.of(0);
        }
        if (!written.matches("0x\\p{XDigit}{1,15}")) {
            throw new InvalidValueException("is neither a block's number in hex nor a tag such as latest").under(field);
        }
        return OptionalLong.of(Long.parseLong(written.substring(2), 16));
    }
}
