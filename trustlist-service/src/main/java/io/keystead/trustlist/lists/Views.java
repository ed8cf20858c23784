package io.keystead.trustlist.lists;

import com.fasterxml.jackson.databind.JsonNode;
import io.keystead.evm.AccountAddress;
import io.keystead.evm.Address;
import io.keystead.trustlist.filters.Definition;
import io.keystead.trustlist.registry.Entry;
import io.keystead.trustlist.registry.Registry;
import io.keystead.trustlist.registry.RegistryEdit;
import io.keystead.trustlist.registry.RegistryScope;
import io.keystead.trustlist.registry.Trustlist;
import java.time.Instant;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Registries as the API shows them. */
public final class Views {
    private Views() {}

    public record NetworkView(String id, String name) {}

    public record Networks(String project, List<NetworkView> networks) {}

    public record RegistryView(String network, long version, TimelockView timelock, List<ListView> lists) {
        static RegistryView of(RegistryScope scope, Registry registry, long now) {
            return new RegistryView(
                    scope.network().id(),
                    registry.version(),
                    TimelockView.of(scope, registry.timelock()),
                    registry.lists().stream()
                            .map(list -> ListView.of(list, now))
                            .toList());
        }
    }

    public record TimelockView(long seconds, @Nullable TimelockUpdate update) {
        static TimelockView of(RegistryScope scope, Registry.Timelock timelock) {
            Long next = timelock.nextSeconds();
            Long due = timelock.nextDue();
            return new TimelockView(
                    timelock.secondsIn(scope),
                    next == null || due == null ? null : new TimelockUpdate(next, Instant.ofEpochSecond(due)));
        }
    }

    public record TimelockUpdate(long seconds, Instant due) {}

    public record ListView(
            int id,
            String name,
            String owner,
            boolean onByDefault,
            int entries,
            @Nullable ContractView contract) {
        static ListView of(Trustlist list, long now) {
            Trustlist.Deployed deployed = list.contract();
            ContractView contract = deployed == null
                    ? null
                    : new ContractView(
                            deployed.address(),
                            Instant.ofEpochSecond(deployed.validAfter()),
                            now >= deployed.validAfter());
            return new ListView(
                    list.id(),
                    list.name(),
                    list.owner(),
                    list.id() == 0,
                    list.entries().size(),
                    contract);
        }
    }

    public record ContractView(Address address, Instant validAfter, boolean active) {}

    /** The only reply that ever holds the token. */
    public record OwnedList(ListView list, String token) {
        static OwnedList of(RegistryEdit.IssuedToken issued, long now) {
            return new OwnedList(ListView.of(issued.list(), now), issued.token().reveal());
        }

        @Override
        public String toString() {
            return list.toString();
        }
    }

    public record EntryView(
            AccountAddress dapp,
            @Nullable String label,
            JsonNode filter,
            @Nullable JsonNode params,
            Instant validAfter,
            boolean active,
            @Nullable EntryUpdate update) {
        static EntryView of(Entry entry, long now) {
            Definition current = entry.filter().definition();
            return new EntryView(
                    entry.dapp(),
                    entry.label(),
                    current.filter(),
                    current.params(),
                    Instant.ofEpochSecond(entry.validAfter()),
                    entry.isActive(now),
                    entry.update() == null ? null : EntryUpdate.of(entry.update()));
        }
    }

    public record EntryUpdate(JsonNode filter, @Nullable JsonNode params, Instant due) {
        static EntryUpdate of(Entry.Update update) {
            Definition next = update.filter().definition();
            return new EntryUpdate(next.filter(), next.params(), Instant.ofEpochSecond(update.due()));
        }
    }

    /** {@code next}, passed as {@code after}, gives the following page. */
    public record EntryPage(
            List<EntryView> entries, @Nullable AccountAddress next) {
        static EntryPage of(Stream<Entry> sorted, String after, int limit, long now) {
            List<Entry> found = sorted.dropWhile(
                            entry -> entry.dapp().lowerHex().compareTo(after) <= 0)
                    .limit(limit + 1L)
                    .toList();
            return new EntryPage(
                    found.stream()
                            .limit(limit)
                            .map(entry -> EntryView.of(entry, now))
                            .toList(),
                    found.size() > limit ? found.get(limit - 1).dapp() : null);
        }
    }
}
