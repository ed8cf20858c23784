package io.keystead.signing.passkeys;

import io.keystead.platform.database.Sql;
import io.keystead.signing.approvals.Approval;
import io.keystead.signing.approvals.ApprovalHandler;
import io.keystead.signing.approvals.ApprovalKind;
import io.keystead.signing.approvals.ApprovalStore;
import io.keystead.signing.approvals.UserChanges;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.util.Set;

/** Activates or removes a passkey once every one of its approvals was granted, and drops the change if any was not. */
@Singleton
class PasskeyHandler implements ApprovalHandler {
    private final ApprovalStore approvals;
    private final PasskeyChanges changes;
    private final UserChanges userChanges;

    PasskeyHandler(ApprovalStore approvals, PasskeyChanges changes, UserChanges userChanges) {
        this.userChanges = userChanges;
        this.approvals = approvals;
        this.changes = changes;
    }

    @Override
    public Set<ApprovalKind> kinds() {
        return Set.of(ApprovalKind.PASSKEY, ApprovalKind.PASSKEY_REMOVAL);
    }

    @Override
    public Uni<?> granted(Approval approval) {
        PasskeyChange change = PasskeyChange.of(approval);
        String statement = approval.kind() == ApprovalKind.PASSKEY
                ? "update passkey set active = true, change_id = null where id = $1 and change_id = $2"
                : "delete from passkey where id = $1 and change_id = $2";
        return userChanges.granted(
                approval,
                change,
                transaction -> Sql.update(transaction, statement, change.passkeyId(), change.changeId()),
                transaction -> changes.abandon(transaction, approval.ownerId(), change));
    }

    @Override
    public Uni<?> refused(Approval approval) {
        return approvals.serially(
                approval.wallet(),
                transaction -> changes.abandon(transaction, approval.ownerId(), PasskeyChange.of(approval)));
    }
}
