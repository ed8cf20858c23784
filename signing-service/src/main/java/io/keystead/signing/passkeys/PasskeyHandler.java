package io.keystead.signing.passkeys;

import io.keystead.platform.database.Sql;
import io.keystead.signing.approvals.Approval;
import io.keystead.signing.approvals.ApprovalHandler;
import io.keystead.signing.approvals.ApprovalKind;
import io.keystead.signing.approvals.ApprovalState;
import io.keystead.signing.approvals.ApprovalStore;
import io.keystead.signing.approvals.WalletGuard;
import io.smallrye.mutiny.Uni;
import io.vertx.mutiny.sqlclient.SqlClient;
import jakarta.inject.Singleton;
import java.util.Set;

/** Activates or removes a passkey once every one of its approvals was granted, and drops the change if any was not. */
@Singleton
class PasskeyHandler implements ApprovalHandler {
    private final ApprovalStore approvals;
    private final PasskeyChanges changes;

    PasskeyHandler(ApprovalStore approvals, PasskeyChanges changes) {
        this.approvals = approvals;
        this.changes = changes;
    }

    @Override
    public Set<ApprovalKind> kinds() {
        return Set.of(ApprovalKind.PASSKEY, ApprovalKind.PASSKEY_REMOVAL);
    }

    /** The operator's lock cancels only its own wallet's requests, and this one may have been put for another wallet. */
    @Override
    public Uni<?> granted(Approval approval) {
        return approvals.serially(
                approval.wallet(),
                transaction -> WalletGuard.doesAnyOverrideGuardians(
                                transaction, approval.wallet().owner().asUser())
                        .call(locked -> locked
                                ? changes.abandon(transaction, approval.ownerId(), PasskeyChange.of(approval))
                                : approvals
                                        .use(transaction, approval)
                                        .call(() -> applyIfAgreed(transaction, approval))));
    }

    @Override
    public Uni<?> refused(Approval approval) {
        return approvals.serially(
                approval.wallet(),
                transaction -> changes.abandon(transaction, approval.ownerId(), PasskeyChange.of(approval)));
    }

    private Uni<?> applyIfAgreed(SqlClient transaction, Approval approval) {
        PasskeyChange change = PasskeyChange.of(approval);
        String statement = approval.kind() == ApprovalKind.PASSKEY
                ? "update passkey set active = true, change_id = null where id = $1 and change_id = $2"
                : "delete from passkey where id = $1 and change_id = $2";
        return approvals
                .carrying(transaction, approval.ownerId(), change)
                .call(all -> all.stream().allMatch(each -> each.state() == ApprovalState.USED)
                        ? Sql.update(transaction, statement, change.passkeyId(), change.changeId())
                        : Uni.createFrom().voidItem());
    }
}
