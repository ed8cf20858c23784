package io.keystead.signing.protection;

import io.keystead.platform.database.Sql;
import io.keystead.platform.errors.ApiException;
import io.keystead.platform.guardians.ApprovalDescription;
import io.keystead.signing.approvals.Approval;
import io.keystead.signing.approvals.ApprovalHandler;
import io.keystead.signing.approvals.ApprovalKind;
import io.keystead.signing.approvals.ApprovalRequest;
import io.keystead.signing.approvals.ApprovalRequests;
import io.keystead.signing.approvals.ApprovalStore;
import io.keystead.signing.gate.SweepDestinations;
import io.keystead.signing.model.KeyIdentity;
import io.keystead.signing.model.Principal;
import io.smallrye.mutiny.Uni;
import io.vertx.mutiny.sqlclient.SqlClient;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.Set;

/** Makes a project's wallet a sweep destination, as any other loosening, and ends that at once. */
@Singleton
public class SweepDestinationChanges implements ApprovalHandler {
    private static final int MAX_PER_PROJECT = 20;
    private static final String SUBJECT = "sweep-destination";

    private final ApprovalRequests requests;
    private final ApprovalStore approvals;
    private final SweepDestinations destinations;

    SweepDestinationChanges(ApprovalRequests requests, ApprovalStore approvals, SweepDestinations destinations) {
        this.requests = requests;
        this.approvals = approvals;
        this.destinations = destinations;
    }

    public Uni<Approval> add(Principal serverKey, KeyIdentity wallet) {
        return destinations
                .of(serverKey.projectId())
                .invoke(present -> {
                    if (present.contains(wallet) || present.size() >= MAX_PER_PROJECT) {
                        throw ApiException.invalid(
                                        "wallet_id",
                                        present.contains(wallet)
                                                ? "is a sweep destination already"
                                                : "would be one more than the limit of " + MAX_PER_PROJECT
                                                        + " sweep destinations")
                                .withStatus(409);
                    }
                })
                .chain(() -> destinations.isImported(wallet))
                .chain(imported -> requests.ask(ApprovalRequest.of(
                        serverKey, wallet, ApprovalKind.SWEEP_DESTINATION, SUBJECT, describe(wallet, imported))));
    }

    private static ApprovalDescription describe(KeyIdentity wallet, boolean imported) {
        return new ApprovalDescription(
                "Let all of the project's server wallets pay " + wallet.address(),
                "Anything in any server wallet could then be moved into this one with no approval, on every network."
                        + (imported ? " Its key was imported, so whoever knows that key could take all of it." : ""),
                List.of());
    }

    /** A pending request is cancelled too, so that it cannot undo this later. */
    public Uni<?> remove(KeyIdentity wallet) {
        return approvals.serially(
                wallet,
                transaction -> approvals
                        .cancel(transaction, wallet, ApprovalKind.SWEEP_DESTINATION, SUBJECT)
                        .chain(() -> Sql.update(
                                transaction, "delete from sweep_destination where wallet_id = $1", wallet.id())));
    }

    @Override
    public Set<ApprovalKind> kinds() {
        return Set.of(ApprovalKind.SWEEP_DESTINATION);
    }

    /** It is cancelled if the wallet was locked, or the list has filled up, since it was asked for. */
    @Override
    public Uni<?> granted(Approval approval) {
        return approvals.serially(
                approval.wallet(),
                transaction -> Sql.list(
                                transaction,
                                """
                                select (select count(*) from sweep_destination where project_id = $1) < $3
                                   and not exists (select from wallet_guard where wallet_id = $2 and locked)""",
                                row -> row.getBoolean(0),
                                approval.projectId(),
                                approval.wallet().id(),
                                MAX_PER_PROJECT)
                        .call(possible -> possible.get(0)
                                ? apply(transaction, approval)
                                : approvals.cancel(transaction, approval.id())));
    }

    @Override
    public Uni<?> refused(Approval approval) {
        return Uni.createFrom().voidItem();
    }

    private Uni<?> apply(SqlClient transaction, Approval approval) {
        return approvals
                .use(transaction, approval)
                .call(won -> won
                        ? Sql.update(
                                transaction,
                                "insert into sweep_destination values ($1, $2) on conflict do nothing",
                                approval.wallet().id(),
                                approval.projectId())
                        : Uni.createFrom().voidItem());
    }
}
