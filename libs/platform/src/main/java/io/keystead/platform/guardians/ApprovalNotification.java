package io.keystead.platform.guardians;

import java.util.List;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/**
 * An approval request, and the recipients who have not yet been mailed about it.
 *
 * @param notices what came of it and has not been mailed. A replica of release 0.1.0 does not say
 */
public record ApprovalNotification(
        ApprovalView question,
        List<Recipient> recipients,
        @Nullable List<Notice> notices) {

    /** An owner who has named other guardians is a recipient with no vote. One who needs a passkey cannot approve by mail. */
    public record Recipient(
            UUID ballotId,
            String email,
            boolean votes,
            @Nullable Boolean needsPasskey) {}
}
