package io.keystead.platform.users;

import com.fasterxml.jackson.databind.JsonNode;
import io.keystead.platform.guardians.ApprovalDescription;
import java.util.List;
import java.util.UUID;

/** The linking or unlinking of one identity, as auth-service names it to signing-service, which asks the guardians. */
public record IdentityChange(UUID userId, UUID changeId) {
    /** Asks the guardians of the calling user. */
    public record Question(UUID changeId, boolean links, ApprovalDescription description) {}

    public enum State {
        OPEN,
        AGREED,
        REFUSED
    }

    /** How the change stands, with its approvals as the wallet API shows them. */
    public record Outcome(State state, List<JsonNode> approvals) {}
}
