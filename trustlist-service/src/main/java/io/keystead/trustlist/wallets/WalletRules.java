package io.keystead.trustlist.wallets;

import io.keystead.evm.AccountAddress;
import io.keystead.trustlist.registry.Refusals;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * What one wallet has chosen on one network. A choice that is still in its waiting period is not here yet:
 * signing-service keeps it until then, where the guardians can stop it.
 *
 * @param lists those that the wallet follows
 */
public record WalletRules(List<Contact> contacts, Set<Integer> lists) {
    public static final WalletRules DEFAULT = new WalletRules(List.of(), Set.of(0));
    static final int MAX_CONTACTS = 200;

    /** Trusted for anything. */
    public record Contact(AccountAddress address, @Nullable String label) {}

    public boolean trusts(AccountAddress address) {
        for (Contact contact : contacts) {
            if (contact.address().equals(address)) {
                return true;
            }
        }
        return false;
    }

    /** For one verdict. The result is never stored, so the limit on contacts does not apply. */
    public WalletRules alsoTrusting(List<AccountAddress> addresses) {
        return addresses.isEmpty()
                ? this
                : new WalletRules(
                        Stream.concat(contacts.stream(), addresses.stream().map(address -> new Contact(address, null)))
                                .toList(),
                        lists);
    }

    WalletRules with(Contact contact) {
        if (trusts(contact.address())) {
            return this;
        }
        if (contacts.size() >= MAX_CONTACTS) {
            throw Refusals.conflict(
                    "contacts-full", "A wallet has at most " + MAX_CONTACTS + " contacts on a network.");
        }
        return new WalletRules(
                Stream.concat(contacts.stream(), Stream.of(contact)).toList(), lists);
    }

    WalletRules without(AccountAddress address) {
        return new WalletRules(
                contacts.stream()
                        .filter(contact -> !contact.address().equals(address))
                        .toList(),
                lists);
    }

    WalletRules following(int list, boolean follows) {
        Set<Integer> changed = new TreeSet<>(lists);
        if (follows) {
            changed.add(list);
        } else {
            changed.remove(list);
        }
        return new WalletRules(contacts, changed);
    }
}
