package io.keystead.trustlist.registry;

import com.fasterxml.jackson.databind.JsonNode;
import io.keystead.evm.AccountAddress;
import io.keystead.evm.Address;
import io.keystead.platform.events.Event;
import io.keystead.trustlist.filters.Definition;
import io.keystead.trustlist.filters.Filter;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The events of one edit. They share a key, so consumers see a registry's changes in order. */
public final class RegistryEvents {
    public static final String TOPIC = "keystead.trustlists";

    private final String projectId;
    private final String network;
    private final List<Event> events = new ArrayList<>();

    RegistryEvents(RegistryScope scope) {
        projectId = scope.project().id();
        network = scope.network().id();
    }

    public record ListChanged(
            String projectId,
            String network,
            int list,
            String name,
            String owner,
            @Nullable Address contract,
            Instant effectiveAt) {}

    public record EntryChanged(
            String projectId,
            String network,
            int list,
            AccountAddress dapp,
            @Nullable String label,
            JsonNode filter,
            @Nullable JsonNode params,
            Instant effectiveAt) {}

    public record TimelockChanged(String projectId, String network, long seconds, Instant effectiveAt) {}

    void list(String type, Trustlist list, long effectiveAt) {
        Address contract = list.contract() == null ? null : list.contract().address();
        Instant time = Instant.ofEpochSecond(effectiveAt);
        add(type, new ListChanged(projectId, network, list.id(), list.name(), list.owner(), contract, time));
    }

    void entry(String type, int list, Entry entry, Filter filter, long effectiveAt) {
        Definition definition = filter.definition();
        add(
                type,
                new EntryChanged(
                        projectId,
                        network,
                        list,
                        entry.dapp(),
                        entry.label(),
                        definition.filter(),
                        definition.params(),
                        Instant.ofEpochSecond(effectiveAt)));
    }

    void timelock(String type, long seconds, long effectiveAt) {
        add(type, new TimelockChanged(projectId, network, seconds, Instant.ofEpochSecond(effectiveAt)));
    }

    List<Event> all() {
        return events;
    }

    private void add(String type, Record data) {
        events.add(new Event(TOPIC, "trustlist." + type, projectId + ":" + network, data));
    }
}
