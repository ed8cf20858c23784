package io.keystead.signing.passkeys;

import io.keystead.platform.json.Json;
import io.keystead.signing.approvals.Approval;
import java.util.UUID;

/** The adding or removal of one passkey. It is the payload that all of its approvals share. */
record PasskeyChange(UUID passkeyId, UUID changeId) {
    static PasskeyChange of(Approval approval) {
        return Json.readTrusted(approval.payload(), PasskeyChange.class);
    }
}
