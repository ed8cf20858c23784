package io.keystead.trustlist.wallets;

import io.keystead.evm.Address;
import io.keystead.trustlist.registry.Refusals;
import java.time.Duration;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * One change to a wallet's rules. Loosening waits out the security period unless it was approved. Tightening is
 * immediate, and drops a loosening that still waits. Each factory answers empty when nothing would change.
 */
record WalletChange(WalletRules rules, String eventType, boolean loosens, long effectiveAt) {
    static final int MAX_CONTACTS = 200;

    record Timing(long now, Duration securityPeriod, boolean approved) {
        /** The first second that is strictly after the period. */
        long loosensAt() {
            return approved || securityPeriod.isZero() ? now : now + securityPeriod.toSeconds() + 1;
        }
    }

    static Optional<WalletChange> addContact(
            WalletRules rules, Address address, @Nullable String label, Timing timing) {
        WalletRules.Contact known = rules.contact(address);
        if (known != null && known.isActive(timing.now())) {
            // An approval that is delivered twice must succeed twice.
            if (timing.approved()) {
                return Optional.empty();
            }
            throw Refusals.conflict("contact-exists", address + " is a trusted contact already.");
        }
        if (known == null && rules.contacts().size() >= MAX_CONTACTS) {
            throw Refusals.conflict(
                    "contacts-full", "A wallet has at most " + MAX_CONTACTS + " contacts on a network.");
        }
        long from = timing.loosensAt();
        WalletRules changed = rules.with(new WalletRules.Contact(address, label, from));
        return Optional.of(new WalletChange(changed, "wallet.contact.added", true, from));
    }

    static Optional<WalletChange> removeContact(WalletRules rules, Address address, Timing timing) {
        return rules.contact(address) == null
                ? Optional.empty()
                : Optional.of(new WalletChange(rules.without(address), "wallet.contact.removed", false, timing.now()));
    }

    static Optional<WalletChange> optIn(WalletRules rules, int list, Timing timing) {
        Long known = rules.lists().get(list);
        long from = timing.loosensAt();
        return known != null && known <= from
                ? Optional.empty()
                : Optional.of(new WalletChange(rules.following(list, from), "wallet.list.enabled", true, from));
    }

    static Optional<WalletChange> optOut(WalletRules rules, int list, Timing timing) {
        return rules.lists().containsKey(list)
                ? Optional.of(
                        new WalletChange(rules.following(list, null), "wallet.list.disabled", false, timing.now()))
                : Optional.empty();
    }
}
