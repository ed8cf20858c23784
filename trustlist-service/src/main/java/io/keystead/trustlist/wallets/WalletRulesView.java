package io.keystead.trustlist.wallets;

import io.keystead.evm.Address;
import io.keystead.trustlist.registry.Registry;
import io.keystead.trustlist.registry.Trustlist;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A wallet's contacts, and its choice for each of the network's lists. */
public record WalletRulesView(List<ContactView> contacts, List<OptIn> lists) {
    public record ContactView(Address address, @Nullable String label, Instant effectiveAt, boolean active) {}

    /** {@code effectiveAt} is set while an opt-in waits. */
    public record OptIn(
            int id, String name, boolean enabled, @Nullable Instant effectiveAt) {}

    static WalletRulesView of(Registry registry, WalletRules rules, long now) {
        List<ContactView> contacts = rules.contacts().stream()
                .map(each -> new ContactView(
                        each.address(), each.label(), Instant.ofEpochSecond(each.effectiveAt()), each.isActive(now)))
                .toList();
        List<OptIn> lists = new ArrayList<>();
        for (Trustlist list : registry.lists()) {
            Long from = rules.lists().get(list.id());
            Instant pending = from != null && now < from ? Instant.ofEpochSecond(from) : null;
            lists.add(new OptIn(list.id(), list.name(), rules.follows(list.id(), now), pending));
        }
        return new WalletRulesView(contacts, lists);
    }
}
