package io.keystead.signing.approvals;

import io.keystead.platform.guardians.ApprovalDescription;
import io.keystead.platform.json.Json;
import io.keystead.signing.model.KeyIdentity;
import io.keystead.signing.model.Principal;
import java.util.UUID;

/**
 * What a credential asks of a wallet's guardians.
 *
 * @param subject tells it from every other request of its kind
 * @param payload what its {@link ApprovalHandler} needs, as JSON
 */
public record ApprovalRequest(
        UUID id,
        Principal principal,
        KeyIdentity wallet,
        ApprovalKind kind,
        String subject,
        String payload,
        ApprovalDescription description) {

    /** For what the caller asks again once it is granted. */
    public static ApprovalRequest of(
            Principal principal,
            KeyIdentity wallet,
            ApprovalKind kind,
            String subject,
            ApprovalDescription description) {
        return new ApprovalRequest(UUID.randomUUID(), principal, wallet, kind, subject, "{}", description);
    }

    public ApprovalRequest carrying(Record change) {
        return new ApprovalRequest(id, principal, wallet, kind, subject, Json.text(change), description);
    }
}
