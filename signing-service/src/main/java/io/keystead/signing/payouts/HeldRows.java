package io.keystead.signing.payouts;

import io.keystead.platform.config.AnyNetwork;
import io.keystead.platform.config.Settings;
import io.keystead.platform.database.Sql;
import io.keystead.platform.errors.ApiException;
import io.keystead.platform.errors.Reason;
import io.keystead.platform.json.Json;
import io.keystead.signing.approvals.Approval;
import io.keystead.signing.approvals.ApprovalHandler;
import io.keystead.signing.approvals.ApprovalKind;
import io.keystead.signing.approvals.ApprovalRequest;
import io.keystead.signing.approvals.ApprovalRequests;
import io.keystead.signing.approvals.ApprovalStore;
import io.keystead.signing.model.Failure;
import io.keystead.signing.sending.family.ChainFamilies;
import io.smallrye.mutiny.Uni;
import io.vertx.mutiny.sqlclient.Pool;
import io.vertx.mutiny.sqlclient.SqlClient;
import jakarta.inject.Singleton;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** Puts all of a payout's held rows to the approvers in one request, and releases or fails them together. */
@Singleton
class HeldRows implements ApprovalHandler {
    private final Pool database;
    private final Settings settings;
    private final ChainFamilies chains;
    private final ApprovalStore approvals;
    private final ApprovalRequests requests;
    private final UnsentRows unsent;

    HeldRows(
            Pool database,
            Settings settings,
            ChainFamilies chains,
            ApprovalStore approvals,
            ApprovalRequests requests,
            UnsentRows unsent) {
        this.database = database;
        this.settings = settings;
        this.chains = chains;
        this.approvals = approvals;
        this.requests = requests;
        this.unsent = unsent;
    }

    /** The payload of the approval. */
    record OfPayout(UUID payoutId) {}

    Uni<Void> askApprovers(Payout payout) {
        return UnsentRows.unasked(database, payout)
                .chain(seen -> seen.isEmpty()
                        ? Uni.createFrom().voidItem()
                        : approvals.serially(payout.wallet(), transaction -> ask(transaction, payout)))
                .onFailure(ApiException::isFinal)
                .recoverWithUni(refusal -> failHeld(payout, null, Failure.from((ApiException) refusal)));
    }

    @Override
    public Set<ApprovalKind> kinds() {
        return Set.of(ApprovalKind.PAYOUT);
    }

    @Override
    public Uni<?> granted(Approval approval) {
        return payoutOf(approval)
                .chain(payout -> approvals.serially(
                        payout.wallet(),
                        transaction -> approvals
                                .use(transaction, approval)
                                .call(won -> won
                                        ? UnsentRows.release(transaction, payout, approval.id())
                                        : Uni.createFrom().voidItem())));
    }

    @Override
    public Uni<?> refused(Approval approval) {
        String why = switch (approval.state()) {
            case REJECTED -> "The approvers rejected the row";
            case EXPIRED -> "The row's approval ran out of time";
            default -> "The row's approval was cancelled";
        };
        var failure = Failure.of(Reason.APPROVAL_REFUSED, why + ", and nothing was sent.");
        return payoutOf(approval).chain(payout -> failHeld(payout, approval.id(), failure));
    }

    private Uni<Void> ask(SqlClient transaction, Payout payout) {
        return UnsentRows.unasked(transaction, payout).chain(rows -> {
            if (rows.isEmpty()) {
                return Uni.createFrom().voidItem();
            }
            AnyNetwork network = settings.anyNetwork(payout.network());
            ApprovalRequest request = ApprovalRequest.of(
                            payout.principal(),
                            payout.wallet(),
                            ApprovalKind.PAYOUT,
                            payout.id().toString(),
                            new PayoutWording(network, chains.callFormat(network)).describe(payout, rows))
                    .carrying(new OfPayout(payout.id()));
            return requests.open(transaction, request)
                    .chain(approval -> unsent.markAsked(transaction, payout, rows, approval.id()))
                    .replaceWithVoid();
        });
    }

    private Uni<Void> failHeld(Payout payout, @Nullable UUID approvalId, Failure why) {
        return approvals
                .serially(payout.wallet(), transaction -> unsent.failHeld(transaction, payout, approvalId, why))
                .replaceWithVoid();
    }

    private Uni<Payout> payoutOf(Approval approval) {
        return Sql.first(
                        database,
                        "select " + Payout.COLUMNS + " from payout where id = $1",
                        Payout::read,
                        Json.readTrusted(approval.payload(), OfPayout.class).payoutId())
                .map(Optional::orElseThrow);
    }
}
