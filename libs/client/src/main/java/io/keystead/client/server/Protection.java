package io.keystead.client.server;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What guards a wallet on one network.
 *
 * @param approvers null for a user's wallet
 * @param approvals the requests that are open
 */
public record Protection(
        String policy,
        List<String> lockedBy,
        @Nullable List<String> approvers,
        List<Contact> contacts,
        List<Trustlist> lists,
        List<Approval> approvals) {

    public record Contact(String address, @Nullable String label) {}

    public record Trustlist(int id, String name, boolean enabled) {}
}
