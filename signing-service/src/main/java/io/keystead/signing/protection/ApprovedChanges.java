package io.keystead.signing.protection;

import io.keystead.platform.errors.ApiException;
import io.keystead.platform.errors.ErrorCode;
import io.keystead.platform.events.Outbox;
import io.keystead.platform.json.Json;
import io.keystead.signing.approvals.Approval;
import io.keystead.signing.approvals.ApprovalEvents;
import io.keystead.signing.approvals.ApprovalHandler;
import io.keystead.signing.approvals.ApprovalKind;
import io.keystead.signing.approvals.ApprovalState;
import io.keystead.signing.approvals.ApprovalStore;
import io.keystead.signing.approvals.Notices;
import io.keystead.signing.approvals.WalletGuard;
import io.keystead.signing.model.KeyIdentity;
import io.smallrye.mutiny.Uni;
import io.vertx.mutiny.sqlclient.SqlClient;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.Set;

/** Loosens a wallet's protection once that was approved or has waited out the security period. */
@Singleton
class ApprovedChanges implements ApprovalHandler {

    private final ApprovalStore approvals;
    private final WalletRules rules;
    private final Outbox outbox;

    ApprovedChanges(ApprovalStore approvals, WalletRules rules, Outbox outbox) {
        this.approvals = approvals;
        this.rules = rules;
        this.outbox = outbox;
    }

    @Override
    public Set<ApprovalKind> kinds() {
        return Set.of(ApprovalKind.CONTACT, ApprovalKind.TRUSTLIST, ApprovalKind.GUARDIANS, ApprovalKind.UNLOCK);
    }

    /** A conflict, such as a contact list that has filled up meanwhile, would not pass by trying again. */
    @Override
    public Uni<?> granted(Approval approval) {
        return approvals
                .serially(approval.wallet(), transaction -> applyUnlessLocked(transaction, approval))
                .onFailure(failure ->
                        failure instanceof ApiException refusal && refusal.code() == ErrorCode.PRECONDITION_FAILED)
                .recoverWithUni(() -> approvals
                        .serially(approval.wallet(), transaction -> approvals.cancel(transaction, approval.id()))
                        .replaceWith(false));
    }

    @Override
    public Uni<?> refused(Approval approval) {
        return Uni.createFrom().voidItem();
    }

    /** The operator's lock cancels the requests that it finds, but one may have been opened at that very moment. */
    private Uni<Boolean> applyUnlessLocked(SqlClient transaction, Approval approval) {
        return WalletGuard.of(transaction, approval.wallet().id())
                .chain(guard -> guard.overridesGuardians()
                        ? approvals.cancel(transaction, approval.id()).replaceWith(false)
                        : approvals
                                .use(transaction, approval)
                                .call(won -> won
                                        ? apply(transaction, approval.wallet(), approval)
                                        : Uni.createFrom().voidItem()));
    }

    private Uni<?> apply(SqlClient transaction, KeyIdentity wallet, Approval approval) {
        return switch (approval.kind()) {
            case UNLOCK ->
                WalletGuard.setGuardianLock(transaction, wallet.id(), null)
                        .chain(() -> outbox.append(
                                transaction, ApprovalEvents.about("wallet.unlocked", approval.in(ApprovalState.USED))));
            case GUARDIANS -> replaceGuardians(transaction, wallet, approval);
            default -> rules.loosen(wallet, Json.readTrusted(approval.payload(), WalletRules.Change.class));
        };
    }

    private Uni<?> replaceGuardians(SqlClient transaction, KeyIdentity wallet, Approval approval) {
        List<String> guardians = Json.readTrusted(approval.payload(), PendingChanges.NewGuardians.class)
                .guardians();
        return WalletGuard.of(transaction, wallet.id())
                .call(() -> WalletGuard.setGuardians(transaction, wallet.id(), guardians))
                .call(before -> approvals
                        .cancelForNewGuardians(transaction, wallet)
                        .call(cancelled ->
                                Notices.guardiansChanged(transaction, approval, before.named(), guardians, cancelled)));
    }
}
