package io.keystead.trustlist.registry;

import io.keystead.evm.AccountAddress;
import io.keystead.evm.Address;
import io.keystead.platform.config.Family;
import io.keystead.platform.json.Json;
import io.keystead.trustlist.filters.Filter;
import io.keystead.trustlist.filters.Filters;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** What changed in a scope after some version: all of its lists' headers, and the entries and wallets that differ. */
record Changes(
        long version,
        Registry.Timelock timelock,
        List<ListRow> lists,
        List<EntryRow> entries,
        List<AccountAddress> wallets) {

    record ListRow(
            int id,
            String name,
            String owner,
            @Nullable String tokenHash,
            @Nullable String contract,
            @Nullable Long contractValidAfter) {
        static ListRow of(Trustlist list) {
            Trustlist.Deployed contract = list.contract();
            return new ListRow(
                    list.id(),
                    list.name(),
                    list.owner(),
                    list.tokenHash(),
                    contract == null ? null : contract.address().lowerHex(),
                    contract == null ? null : contract.validAfter());
        }

        Trustlist with(Map<AccountAddress, Entry> entries) {
            Trustlist.Deployed deployed = contract == null || contractValidAfter == null
                    ? null
                    : new Trustlist.Deployed(Address.parse(contract), contractValidAfter);
            return new Trustlist(id, name, owner, tokenHash, deployed, entries);
        }
    }

    /** A row with no filter is a removed entry. It stays so that every replica learns of the removal. */
    record EntryRow(
            int list,
            String dapp,
            @Nullable String label,
            @Nullable String filter,
            long validAfter,
            @Nullable String nextFilter,
            @Nullable Long nextDue) {
        static EntryRow of(int list, AccountAddress dapp, Optional<Entry> state) {
            if (state.isEmpty()) {
                return new EntryRow(list, dapp.lowerHex(), null, null, 0, null, null);
            }
            Entry entry = state.get();
            Entry.Update update = entry.update();
            return new EntryRow(
                    list,
                    dapp.lowerHex(),
                    entry.label(),
                    Json.text(entry.filter().definition()),
                    entry.validAfter(),
                    update == null ? null : Json.text(update.filter().definition()),
                    update == null ? null : update.due());
        }

        void applyTo(Map<AccountAddress, Entry> entries, Function<String, Filter> filters) {
            AccountAddress address = Family.storedAddress(dapp);
            if (filter == null) {
                entries.remove(address);
                return;
            }
            Entry.Update update =
                    nextFilter == null || nextDue == null ? null : new Entry.Update(filters.apply(nextFilter), nextDue);
            entries.put(address, new Entry(address, label, filters.apply(filter), validAfter, update));
        }
    }

    Registry applyTo(Registry base) {
        Map<Integer, List<EntryRow>> rowsByList = entries.stream().collect(Collectors.groupingBy(EntryRow::list));
        Map<String, Filter> filters = new HashMap<>();
        Map<Integer, ListRow> headers = new TreeMap<>(Map.of(0, ListRow.of(Trustlist.DEFAULT)));
        lists.forEach(header -> headers.put(header.id(), header));

        List<Trustlist> result = new ArrayList<>();
        headers.forEach((id, header) -> {
            Map<AccountAddress, Entry> current =
                    base.find(id).map(Trustlist::entries).orElse(Map.of());
            List<EntryRow> rows = rowsByList.get(id);
            if (rows != null) {
                Map<AccountAddress, Entry> copy = new HashMap<>(current);
                rows.forEach(row -> row.applyTo(copy, json -> filters.computeIfAbsent(json, Filters::readStored)));
                current = Collections.unmodifiableMap(copy);
            }
            result.add(header.with(current));
        });
        return new Registry(version, timelock, List.copyOf(result));
    }
}
