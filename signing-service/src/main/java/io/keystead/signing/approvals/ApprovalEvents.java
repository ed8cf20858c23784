package io.keystead.signing.approvals;

import io.keystead.platform.events.Event;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** What goes to the approvals topic, keyed by wallet. An event names no guardian and holds no link. */
public final class ApprovalEvents {
    private static final String TOPIC = "keystead.approvals";

    private ApprovalEvents() {}

    record Changed(
            String projectId,
            UUID userId,
            @Nullable String owner,
            UUID walletId,
            UUID approvalId,
            String kind,
            String state) {}

    static Event changed(Approval approval) {
        return about("approval." + approval.state().wireName(), approval);
    }

    /** Asks auth-service to mail the recipients whom it has not reached yet. */
    static Event unannounced(Approval approval) {
        return about("approval.unannounced", approval);
    }

    /** For what an approval, or a guardian who was asked for one, did to the wallet. */
    public static Event about(String type, Approval approval) {
        return new Event(
                TOPIC,
                type,
                approval.wallet().id().toString(),
                new Changed(
                        approval.projectId(),
                        approval.ownerId(),
                        approval.wallet().owner().kindInEvents(),
                        approval.wallet().id(),
                        approval.id(),
                        approval.kind().wireName(),
                        approval.state().wireName()));
    }
}
