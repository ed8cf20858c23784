package io.keystead.client.protection;

import com.fasterxml.jackson.annotation.JsonProperty;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What protects a wallet. Contacts and lists are those of one network.
 *
 * @param approvals those that are still open
 */
public record Protection(
        @JsonProperty(required = true) String policy,
        boolean locked,
        List<String> guardians,
        int approvalsNeeded,
        List<Contact> contacts,
        List<Trustlist> lists,
        List<Approval> approvals) {

    public record Contact(String address, @Nullable String label) {}

    public record Trustlist(int id, String name, boolean enabled) {}
}
