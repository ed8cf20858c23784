package io.keystead.signing.passkeys;

import io.keystead.platform.json.Json;
import io.keystead.signing.approvals.Approval;
import io.keystead.signing.approvals.ApprovalState;
import java.util.List;
import java.util.UUID;

/** The adding or removal of one passkey. It is the payload that all of its approvals share. */
record PasskeyChange(UUID passkeyId, UUID changeId) {
    static PasskeyChange of(Approval approval) {
        return Json.readTrusted(approval.payload(), PasskeyChange.class);
    }

    /** One refusal ends the whole change. */
    static boolean isRefused(List<Approval> approvals) {
        return approvals.stream()
                .map(Approval::state)
                .anyMatch(state -> state == ApprovalState.REJECTED
                        || state == ApprovalState.EXPIRED
                        || state == ApprovalState.CANCELLED);
    }
}
