package io.keystead.signing.identities;

import io.keystead.platform.json.Json;
import io.keystead.platform.users.IdentityChange;
import io.keystead.signing.approvals.Approval;
import io.keystead.signing.approvals.ApprovalHandler;
import io.keystead.signing.approvals.ApprovalKind;
import io.keystead.signing.approvals.ApprovalStore;
import io.keystead.signing.approvals.UserChanges;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.util.Set;

/** Spends the approvals of an identity's change, or cancels the rest of them. Their events tell auth-service to look. */
@Singleton
class IdentityHandler implements ApprovalHandler {
    private final ApprovalStore approvals;
    private final UserChanges userChanges;

    IdentityHandler(ApprovalStore approvals, UserChanges userChanges) {
        this.approvals = approvals;
        this.userChanges = userChanges;
    }

    @Override
    public Set<ApprovalKind> kinds() {
        return Set.of(ApprovalKind.IDENTITY, ApprovalKind.IDENTITY_REMOVAL);
    }

    @Override
    public Uni<?> granted(Approval approval) {
        IdentityChange change = changeOf(approval);
        return userChanges.granted(
                approval,
                change,
                transaction -> Uni.createFrom().voidItem(),
                transaction -> approvals.cancelCarrying(transaction, change.userId(), change));
    }

    @Override
    public Uni<?> refused(Approval approval) {
        return cancel(changeOf(approval));
    }

    Uni<?> cancel(IdentityChange change) {
        return approvals.serially(
                change.userId(), transaction -> approvals.cancelCarrying(transaction, change.userId(), change));
    }

    private static IdentityChange changeOf(Approval approval) {
        return Json.readTrusted(approval.payload(), IdentityChange.class);
    }
}
