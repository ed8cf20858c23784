package io.keystead.signing.approvals;

import io.keystead.platform.guardians.ApprovalDescription;
import io.keystead.platform.json.Json;
import io.keystead.signing.model.KeyIdentity;
import io.keystead.signing.model.Principal;
import java.util.UUID;

/**
 * What a credential asks of a wallet's guardians.
 *
 * @param subject names exactly what is asked, such as a digest, so that an approval covers nothing else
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

    /** A request with no payload. Once it is granted, the caller repeats the call that needed it. */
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
