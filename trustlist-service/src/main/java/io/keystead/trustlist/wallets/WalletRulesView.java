package io.keystead.trustlist.wallets;

import io.keystead.trustlist.registry.Registry;
import io.keystead.trustlist.registry.Trustlist;
import java.util.ArrayList;
import java.util.List;

/** A wallet's contacts, and its choice for each of the network's lists. */
public record WalletRulesView(List<WalletRules.Contact> contacts, List<OptIn> lists) {

    public record OptIn(int id, String name, boolean enabled) {}

    static WalletRulesView of(Registry registry, WalletRules rules) {
        List<OptIn> lists = new ArrayList<>();
        for (Trustlist list : registry.lists()) {
            lists.add(new OptIn(list.id(), list.name(), rules.lists().contains(list.id())));
        }
        return new WalletRulesView(rules.contacts(), lists);
    }
}
