package io.keystead.signing.wallets;

import io.keystead.platform.database.Sql;
import io.keystead.platform.errors.ApiException;
import io.keystead.platform.events.Outbox;
import io.keystead.platform.guardians.ApprovalDescription;
import io.keystead.signing.approvals.Approval;
import io.keystead.signing.approvals.ApprovalHandler;
import io.keystead.signing.approvals.ApprovalKind;
import io.keystead.signing.approvals.ApprovalRequest;
import io.keystead.signing.approvals.ApprovalRequests;
import io.keystead.signing.approvals.ApprovalStore;
import io.keystead.signing.approvals.WalletGuard;
import io.keystead.signing.model.KeyIdentity;
import io.keystead.signing.model.Principal;
import io.smallrye.mutiny.Uni;
import io.vertx.mutiny.sqlclient.SqlClient;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.Set;

/**
 * Lets a project's approvers remove an owner whose keys are lost or hostile. It removes whichever owner the wallet has
 * by then, since a hostile one could otherwise escape by handing the wallet to new keys.
 */
@Singleton
public class OwnerRemovals implements ApprovalHandler {
    private final ApprovalRequests requests;
    private final ApprovalStore approvals;
    private final KeyQuorums quorums;
    private final Outbox outbox;

    OwnerRemovals(ApprovalRequests requests, ApprovalStore approvals, KeyQuorums quorums, Outbox outbox) {
        this.outbox = outbox;
        this.requests = requests;
        this.approvals = approvals;
        this.quorums = quorums;
    }

    public Uni<Approval> ask(Principal serverKey, KeyIdentity wallet) {
        return quorums.owning(wallet.id()).chain(found -> {
            KeyQuorum owner = found.orElseThrow(() -> ApiException.invalid("wallet_id", "names a wallet with no owner")
                    .withStatus(409));
            var description = new ApprovalDescription(
                    "Remove the owner keys of " + wallet.address(),
                    "A server key alone could then use this wallet. Approve only if you know that its owner keys are"
                            + " lost, or were set by someone who should not have them.",
                    List.of(new ApprovalDescription.Detail(
                            "Present owner",
                            "Key quorum %s (%d of %d keys)"
                                    .formatted(
                                            owner.id(),
                                            owner.needed(),
                                            owner.keys().size()))));
            return requests.ask(ApprovalRequest.of(serverKey, wallet, ApprovalKind.OWNER_REMOVAL, "", description));
        });
    }

    @Override
    public Set<ApprovalKind> kinds() {
        return Set.of(ApprovalKind.OWNER_REMOVAL);
    }

    /** It is cancelled if the operator has locked the wallet since it was asked for. */
    @Override
    public Uni<?> granted(Approval approval) {
        return approvals.serially(
                approval.wallet(),
                transaction -> WalletGuard.of(transaction, approval.wallet().id())
                        .call(guard -> guard.overridesGuardians()
                                ? approvals.cancel(transaction, approval.id())
                                : remove(transaction, approval)));
    }

    @Override
    public Uni<?> refused(Approval approval) {
        return Uni.createFrom().voidItem();
    }

    private Uni<?> remove(SqlClient transaction, Approval approval) {
        return approvals
                .use(transaction, approval)
                .call(won -> won
                        ? Sql.update(
                                        transaction,
                                        "update wallet set quorum_id = null where id = $1",
                                        approval.wallet().id())
                                .call(() ->
                                        outbox.append(transaction, OwnerEvents.ownerChanged(approval.wallet(), null)))
                        : Uni.createFrom().voidItem());
    }
}
