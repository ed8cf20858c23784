package io.keystead.signing.approvals;

import io.keystead.platform.guardians.ApprovalDescription;
import io.keystead.platform.internal.Caller;
import io.keystead.platform.json.Json;
import io.keystead.signing.keys.KeyIdentity;
import java.util.UUID;

/**
 * What a credential asks of a wallet's guardians.
 *
 * @param subject tells it from every other petition of its kind
 * @param payload what its {@link Outcome} needs, as JSON
 */
public record Petition(
        UUID id,
        Caller caller,
        KeyIdentity wallet,
        Kind kind,
        String subject,
        String payload,
        ApprovalDescription description) {

    /** For what the caller asks again once it is granted. */
    public static Petition of(Caller caller, KeyIdentity wallet, Kind kind, String subject, ApprovalDescription description) {
        return new Petition(UUID.randomUUID(), caller, wallet, kind, subject, "{}", description);
    }

    public Petition carrying(Record change) {
        return new Petition(id, caller, wallet, kind, subject, Json.text(change), description);
    }
}
