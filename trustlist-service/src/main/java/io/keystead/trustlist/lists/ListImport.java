package io.keystead.trustlist.lists;

import io.keystead.evm.AccountAddress;
import io.keystead.evm.Address;
import io.keystead.platform.config.AnyNetwork;
import io.keystead.platform.config.Family;
import io.keystead.trustlist.documents.Document;
import io.keystead.trustlist.filters.Definition;
import io.keystead.trustlist.filters.Filter;
import io.keystead.trustlist.filters.Filters;
import io.keystead.trustlist.registry.Entry;
import io.keystead.trustlist.registry.ListEdit;
import io.keystead.trustlist.registry.Trustlist;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Brings a list in line with a file, by the same steps and timelocks as single changes. An error changes nothing. */
public final class ListImport {
    private final ListEdit list;
    private final boolean prune;
    private final Map<AccountAddress, Wanted> wanted = new LinkedHashMap<>();
    private int added;
    private int updatesRequested;
    private int relabelled;
    private int removed;
    private int unchanged;

    /** With {@code prune}, what the file leaves out is removed. */
    ListImport(ListEdit list, boolean prune) {
        this.list = list;
        this.prune = prune;
    }

    public record Report(
            int added, int updatesRequested, int relabelled, int removed, int unchanged, boolean contractChanged) {}

    private record Wanted(@Nullable String label, Filter filter, int line) {}

    Report apply(Document file, AnyNetwork network) {
        file.only("network", "part", "contract", "entries");
        if (prune && file.get("part").isPresent()) {
            throw file.get("part").problem("shows that this is not the whole list, so prune would remove the rest");
        }
        file.get("network").optional().ifPresent(named -> requireSame(named, network));
        file.get("entries").items().forEach(entry -> read(entry, network.family()));
        if (prune) {
            for (AccountAddress dapp : list.list().entries().keySet()) {
                if (!wanted.containsKey(dapp)) {
                    list.remove(dapp);
                    removed++;
                }
            }
        }
        wanted.forEach(this::reconcile);
        boolean contractChanged =
                reconcileContract(file.get("contract").optional().map(address -> address.as(Address::parse)));
        return new Report(added, updatesRequested, relabelled, removed, unchanged, contractChanged);
    }

    /** One address is a different dapp, or nobody's yet, on another chain. */
    private static void requireSame(Document named, AnyNetwork network) {
        if (!AnyNetwork.calledBy(named.text()).test(network)) {
            throw named.problem("is not " + network.name() + ", the network that this file was sent to");
        }
    }

    private void read(Document entry, Family family) {
        entry.only("dapp", "dapps", "label", "filter", "params");
        Filter filter = Filters.read(entry.get("filter"), entry.get("params"), family);
        for (Document dapp : entry.get(entry.oneOf("dapp", "dapps")).items()) {
            Wanted earlier =
                    wanted.put(dapp.as(family::address), new Wanted(ListRequests.label(entry), filter, dapp.line()));
            if (earlier != null) {
                throw dapp.problem("repeats the address on line " + earlier.line());
            }
        }
    }

    private void reconcile(AccountAddress dapp, Wanted target) {
        Entry entry = list.find(dapp).orElse(null);
        if (entry == null) {
            list.add(dapp, target.label(), target.filter());
            added++;
            return;
        }
        Definition definition = target.filter().definition();
        // Importing a file twice must not start a wait again.
        boolean filterSettled = entry.filter().definition().equals(definition)
                || (entry.update() != null
                        && entry.update().filter().definition().equals(definition));
        boolean labelSettled = Objects.equals(entry.label(), target.label());
        if (!filterSettled) {
            list.requestUpdate(dapp, target.filter());
            updatesRequested++;
        }
        if (!labelSettled) {
            list.relabel(dapp, target.label());
            relabelled++;
        }
        if (filterSettled && labelSettled) {
            unchanged++;
        }
    }

    private boolean reconcileContract(Optional<Address> target) {
        Optional<Address> current = Optional.ofNullable(list.list().contract()).map(Trustlist.Deployed::address);
        if (current.equals(target) || (target.isEmpty() && !prune)) {
            return false;
        }
        if (current.isPresent()) {
            list.removeContract();
        }
        target.ifPresent(list::addContract);
        return true;
    }
}
