package io.keystead.platform.support;

import java.util.List;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** The user whom a support job concerns. auth-service has checked the caller's scope, and that the user is the project's. */
public record SupportedUser(String projectId, UUID userId) {
    /** Sets or lifts the freeze, unless an order with a higher {@code version} has arrived. */
    public record Freeze(SupportedUser user, boolean frozen, long version) {}

    /**
     * Who watches over the user's wallets.
     *
     * @param guardians those that any wallet names
     */
    public record Guards(List<String> guardians, boolean lockedByOperator) {}

    /** Asks for a page of approvals, which starts after the one whose id is {@code after}. */
    public record Approvals(SupportedUser user, @Nullable UUID after, int limit) {}

    /** Asks whose a transaction is. */
    public record OfTransaction(String projectId, String txnId) {}

    /** A transaction, and its user unless it is a server wallet's. */
    public record Sender(UUID txnId, @Nullable UUID userId) {}
}
