package io.keystead.starknet.node;

import com.fasterxml.jackson.databind.JsonNode;
import io.keystead.starknet.Felt;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Events in chain order. A page may be short or empty and still have a {@code next}. */
public record EventPage(List<Emitted> events, @Nullable String next) {
    public record Emitted(
            long block, Felt blockHash, Felt transaction, Felt contract, List<Felt> keys, List<Felt> data) {}

    static EventPage from(JsonNode page) {
        return new EventPage(
                Replies.items(page.path("events")).stream()
                        .map(event -> new Emitted(
                                Replies.count(event.path("block_number")),
                                Replies.felt(event.path("block_hash")),
                                Replies.felt(event.path("transaction_hash")),
                                Replies.felt(event.path("from_address")),
                                Replies.felts(event.path("keys")),
                                Replies.felts(event.path("data"))))
                        .toList(),
                page.path("continuation_token").asText().isEmpty()
                        ? null
                        : page.path("continuation_token").textValue());
    }
}
