package io.keystead.platform.guardians;

import java.util.List;
import java.util.UUID;

/** A question, and those who have not been mailed about it yet. */
public record ApprovalNotification(ApprovalView question, List<Recipient> recipients) {

    /** An owner who has named other guardians is a recipient with no vote. */
    public record Recipient(UUID ballotId, String email, boolean votes) {}
}
