package io.keystead.client.protection;

import com.fasterxml.jackson.annotation.JsonProperty;
import com.fasterxml.jackson.annotation.JsonSetter;
import com.fasterxml.jackson.annotation.Nulls;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What protects a wallet. Contacts and lists are those of one network.
 *
 * @param approvals those that are still open
 * @param lockedBy any of "guardian", "operator" and "support", and empty if the wallet is not locked. Guardians can
 *     lift only their own lock
 */
public record Protection(
        @JsonProperty(required = true) String policy,
        boolean locked,
        List<String> guardians,
        int approvalsNeeded,
        List<Contact> contacts,
        List<Trustlist> lists,
        List<Approval> approvals,
        @JsonSetter(nulls = Nulls.AS_EMPTY) List<String> lockedBy) {

    public Protection(
            String policy,
            boolean locked,
            List<String> guardians,
            int approvalsNeeded,
            List<Contact> contacts,
            List<Trustlist> lists,
            List<Approval> approvals) {
        this(policy, locked, guardians, approvalsNeeded, contacts, lists, approvals, List.of());
    }

    public record Contact(String address, @Nullable String label) {}

    public record Trustlist(int id, String name, boolean enabled) {}
}
