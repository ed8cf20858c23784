package io.keystead.starknet.node;

import com.fasterxml.jackson.databind.JsonNode;
import io.keystead.starknet.Felt;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** An event of a simulated transaction. */
public record SimulatedEvent(Felt contract, List<Felt> keys, List<Felt> data) {
    /** The events of a transaction's calls, in the order in which they were emitted. Empty if it reverted. */
    static Optional<List<SimulatedEvent>> in(JsonNode simulated) {
        JsonNode invocation = simulated.at("/transaction_trace/execute_invocation");
        if (invocation.has("revert_reason")) {
            return Optional.empty();
        }
        List<Map.Entry<Long, SimulatedEvent>> events = new ArrayList<>();
        collect(invocation, events);
        return Optional.of(events.stream()
                .sorted(Map.Entry.comparingByKey())
                .map(Map.Entry::getValue)
                .toList());
    }

    /** A contract can catch the failure of a call, whose events then count for nothing. */
    private static void collect(JsonNode invocation, List<Map.Entry<Long, SimulatedEvent>> events) {
        if (invocation.path("is_reverted").asBoolean()) {
            return;
        }
        Felt contract = Replies.felt(invocation.path("contract_address"));
        for (JsonNode event : Replies.items(invocation.path("events"))) {
            events.add(Map.entry(
                    Replies.count(event.path("order")),
                    new SimulatedEvent(
                            contract, Replies.felts(event.path("keys")), Replies.felts(event.path("data")))));
        }
        Replies.items(invocation.path("calls")).forEach(inner -> collect(inner, events));
    }
}
