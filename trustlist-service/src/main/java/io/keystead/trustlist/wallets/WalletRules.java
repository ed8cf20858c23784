package io.keystead.trustlist.wallets;

import io.keystead.evm.Address;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * What one wallet has chosen on one network.
 *
 * @param lists the second from which the wallet follows each list. A list that is absent is off.
 */
public record WalletRules(List<Contact> contacts, Map<Integer, Long> lists) {
    public static final WalletRules DEFAULT = new WalletRules(List.of(), Map.of(0, 0L));

    /** Trusted for anything from the second {@code effectiveAt}. */
    public record Contact(Address address, @Nullable String label, long effectiveAt) {
        public boolean isActive(long now) {
            return now >= effectiveAt;
        }
    }

    public @Nullable Contact contact(Address address) {
        for (Contact contact : contacts) {
            if (contact.address().equals(address)) {
                return contact;
            }
        }
        return null;
    }

    public boolean follows(int list, long now) {
        Long from = lists.get(list);
        return from != null && now >= from;
    }

    WalletRules with(Contact contact) {
        return new WalletRules(
                Stream.concat(without(contact.address()).contacts.stream(), Stream.of(contact))
                        .toList(),
                lists);
    }

    WalletRules without(Address address) {
        return new WalletRules(
                contacts.stream()
                        .filter(contact -> !contact.address().equals(address))
                        .toList(),
                lists);
    }

    WalletRules following(int list, @Nullable Long from) {
        Map<Integer, Long> changed = new TreeMap<>(lists);
        if (from == null) {
            changed.remove(list);
        } else {
            changed.put(list, from);
        }
        return new WalletRules(contacts, changed);
    }
}
