package io.keystead.platform.guardians;

import java.util.List;
import java.util.UUID;

/** An approval request, and the recipients who have not yet been mailed about it. */
public record ApprovalNotification(ApprovalView question, List<Recipient> recipients) {

    /** An owner who has named other guardians is a recipient with no vote. */
    public record Recipient(UUID ballotId, String email, boolean votes) {}
}
