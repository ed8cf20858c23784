package io.keystead.signing.approvals;

import io.keystead.platform.guardians.ApprovalDescription;
import io.keystead.signing.model.KeyIdentity;
import java.time.Instant;
import java.util.List;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/**
 * A stored approval request, with its present state.
 *
 * @param needed how many guardians must approve
 * @param waits whether it is granted at its deadline, instead of expiring
 */
public record Approval(
        UUID id,
        KeyIdentity wallet,
        ApprovalKind kind,
        String payload,
        ApprovalDescription description,
        ApprovalState state,
        int needed,
        boolean waits,
        Instant deadline,
        Instant createdAt) {

    /** As the wallet's user sees it. Exactly one of the two times is set. {@link ApprovalProgress} adds the last two fields. */
    public record View(
            UUID id,
            UUID walletId,
            String kind,
            String state,
            String summary,
            int approvalsNeeded,
            @Nullable Instant effectiveAt,
            @Nullable Instant expiresAt,
            @Nullable List<ApprovalProgress.Guardian> guardians,
            @Nullable String cancelledBecause) {}

    public View view() {
        return view(null, null);
    }

    View view(@Nullable List<ApprovalProgress.Guardian> guardians, @Nullable String cancelledBecause) {
        return new View(
                id,
                wallet.id(),
                kind.wireName(),
                state.wireName(),
                description.summary(),
                needed,
                waits ? deadline : null,
                waits ? null : deadline,
                guardians,
                cancelledBecause);
    }

    public String projectId() {
        return wallet.owner().projectId();
    }

    public UUID ownerId() {
        return wallet.owner().id();
    }

    /** True from the deadline on, whether or not the state says so yet. */
    boolean hasLapsed() {
        return !waits && !Instant.now().isBefore(deadline);
    }

    boolean takesVotes() {
        return state == ApprovalState.PENDING && !hasLapsed();
    }

    public Approval in(ApprovalState next) {
        return new Approval(id, wallet, kind, payload, description, next, needed, waits, deadline, createdAt);
    }
}
