package io.keystead.trustlist.registry;

import io.keystead.evm.AccountAddress;
import io.keystead.evm.Address;
import io.keystead.trustlist.filters.Filter;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Changes to one list by its owner. Additions and changes of filter wait for the timelock, and removals do not. */
public final class ListEdit {
    static final int MAX_ENTRIES = 20_000;
    static final int MAX_REGISTRY_ENTRIES = 100_000;

    /** An empty value is a removal. */
    final Map<AccountAddress, Optional<Entry>> changed = new LinkedHashMap<>();

    private final RegistryEdit edit;
    private final int elsewhere;
    private Trustlist list;
    private int size;

    ListEdit(RegistryEdit edit, Trustlist list) {
        this.edit = edit;
        this.list = list;
        this.size = list.entries().size();
        this.elsewhere = edit.registry.lists().stream()
                        .mapToInt(each -> each.entries().size())
                        .sum()
                - size;
    }

    /** Its entries are those from before this edit. */
    public Trustlist list() {
        return list;
    }

    public Optional<Entry> find(AccountAddress dapp) {
        return changed.getOrDefault(dapp, Optional.ofNullable(list.entries().get(dapp)));
    }

    public Entry add(AccountAddress dapp, @Nullable String label, Filter filter) {
        if (find(dapp).isPresent()) {
            throw Refusals.conflict(
                    "dapp-exists", dapp + " is on list " + list.id() + " already. Request an update instead.");
        }
        if (++size > MAX_ENTRIES || size + elsewhere > MAX_REGISTRY_ENTRIES) {
            throw Refusals.conflict(
                    "list-full",
                    "A list holds at most %d entries, and a network's lists %d."
                            .formatted(MAX_ENTRIES, MAX_REGISTRY_ENTRIES));
        }
        Entry entry = new Entry(dapp, label, filter, edit.afterTimelock(), null);
        return put("entry.added", entry, filter, entry.validAfter());
    }

    public Entry remove(AccountAddress dapp) {
        Entry entry = require(dapp);
        size--;
        changed.put(dapp, Optional.empty());
        edit.events.entry("entry.removed", list.id(), entry, entry.filter(), edit.now);
        return entry;
    }

    /** Replaces an earlier request, and starts its wait again. */
    public Entry requestUpdate(AccountAddress dapp, Filter filter) {
        long due = edit.afterTimelock();
        return put("update.requested", require(dapp).withUpdate(new Entry.Update(filter, due)), filter, due);
    }

    public Entry cancelUpdate(AccountAddress dapp) {
        Entry.Update update = pendingUpdate(dapp);
        return put("update.cancelled", require(dapp).withUpdate(null), update.filter(), edit.now);
    }

    /** A label decides nothing, so it changes at once. */
    public void relabel(AccountAddress dapp, @Nullable String label) {
        Entry old = require(dapp);
        Entry entry = new Entry(dapp, label, old.filter(), old.validAfter(), old.update());
        put("entry.relabelled", entry, entry.filter(), edit.now);
    }

    Entry confirmUpdate(AccountAddress dapp) {
        Entry.Update update = pendingUpdate(dapp);
        edit.requireDue(update.due());
        Entry entry = new Entry(dapp, require(dapp).label(), update.filter(), update.due(), null);
        return put("entry.updated", entry, update.filter(), edit.now);
    }

    /** The old token stops working at once, and pending changes stay. */
    public RegistryEdit.IssuedToken changeOwner(String owner) {
        RegistryEdit.IssuedToken issued = edit.issueToken("owner.changed", list, owner);
        list = issued.list();
        return issued;
    }

    public void addContract(Address contract) {
        edit.scope().evmNetwork();
        if (list.contract() != null) {
            throw Refusals.conflict("contract-exists", "List " + list.id() + " has a contract. Remove that first.");
        }
        list = list.withContract(new Trustlist.Deployed(contract, edit.afterTimelock()));
        edit.changedLists.put(list.id(), list);
        edit.events.list("contract.added", list, edit.afterTimelock());
    }

    public void removeContract() {
        if (list.contract() == null) {
            throw Refusals.notFound("unknown-contract", "List " + list.id() + " has no contract.");
        }
        edit.events.list("contract.removed", list, edit.now);
        list = list.withContract(null);
        edit.changedLists.put(list.id(), list);
    }

    private Entry.Update pendingUpdate(AccountAddress dapp) {
        return find(dapp)
                .map(Entry::update)
                .orElseThrow(() -> Refusals.conflict("no-pending-update", "No update is pending for " + dapp + "."));
    }

    private Entry require(AccountAddress dapp) {
        return find(dapp).orElseThrow(() -> list.unknown(dapp));
    }

    private Entry put(String eventType, Entry entry, Filter filter, long effectiveAt) {
        changed.put(entry.dapp(), Optional.of(entry));
        edit.events.entry(eventType, list.id(), entry, filter, effectiveAt);
        return entry;
    }
}
