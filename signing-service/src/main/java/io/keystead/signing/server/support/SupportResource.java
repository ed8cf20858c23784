package io.keystead.signing.server.support;

import io.keystead.platform.database.Sql;
import io.keystead.platform.serverapi.Listing;
import io.keystead.platform.support.Holdings;
import io.keystead.platform.support.SupportedUser;
import io.keystead.signing.approvals.ApprovalScheduler;
import io.keystead.signing.approvals.ApprovalStore;
import io.keystead.signing.server.ApprovalSummary;
import io.smallrye.mutiny.Uni;
import io.vertx.mutiny.sqlclient.Pool;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import java.util.List;

/** What auth-service asks about one user. Every route is safe to repeat. */
@Path("/internal/support/users")
public class SupportResource {
    private final Pool database;
    private final ApprovalStore approvals;
    private final ApprovalScheduler scheduler;
    private final Freezes freezes;
    private final Erasure erasure;
    private final NodeBalances balances;

    SupportResource(
            Pool database,
            ApprovalStore approvals,
            ApprovalScheduler scheduler,
            Freezes freezes,
            Erasure erasure,
            NodeBalances balances) {
        this.database = database;
        this.approvals = approvals;
        this.scheduler = scheduler;
        this.freezes = freezes;
        this.erasure = erasure;
        this.balances = balances;
    }

    @POST
    @Path("approvals")
    public Uni<Listing<ApprovalSummary>> approvals(SupportedUser.Approvals request) {
        int limit = request.limit();
        return approvals
                .page(request.user().userId(), request.after(), limit + 1)
                .map(found -> new Listing<>(
                        found.stream()
                                .limit(limit)
                                .map(each -> ApprovalSummary.of(each.view()))
                                .toList(),
                        found.size() > limit ? found.get(limit - 1).id().toString() : null));
    }

    @POST
    @Path("balances")
    public Uni<Holdings> balances(SupportedUser user) {
        return UserWallets.of(database, user).chain(balances::of);
    }

    @POST
    @Path("guards")
    public Uni<SupportedUser.Guards> guards(SupportedUser user) {
        return Sql.list(
                        database,
                        "select guardians, locked_by_operator from wallet_guard where wallet_id" + UserWallets.AMONG,
                        row -> new SupportedUser.Guards(
                                List.of(row.getArrayOfStrings("guardians")), row.getBoolean("locked_by_operator")),
                        user.projectId(),
                        user.userId())
                .map(each -> new SupportedUser.Guards(
                        each.stream()
                                .flatMap(wallet -> wallet.guardians().stream())
                                .distinct()
                                .toList(),
                        each.stream().anyMatch(SupportedUser.Guards::lockedByOperator)));
    }

    @POST
    @Path("freeze")
    public Uni<SupportedUser> freeze(SupportedUser.Freeze order) {
        return approvals
                .serially(order.user().userId(), transaction -> freezes.apply(transaction, order))
                .invoke(scheduler::wake)
                .replaceWith(order.user());
    }

    /** What was open was put to the old address, whose links end here. Named guardians keep theirs. */
    @POST
    @Path("email-changed")
    public Uni<SupportedUser> emailChanged(SupportedUser user) {
        return approvals
                .serially(
                        user.userId(),
                        transaction -> approvals
                                .cancelAllOfUser(transaction, user.userId())
                                .chain(() -> Sql.update(transaction, """
                                update ballot set expires_at = least(expires_at, now()), mailed = true
                                from approval left join wallet_guard using (wallet_id)
                                where approval.id = approval_id and user_id = $1 and email <> all (coalesce(guardians, '{}'))""", user.userId())))
                .invoke(scheduler::wake)
                .replaceWith(user);
    }

    @POST
    @Path("erase")
    public Uni<SupportedUser> erase(SupportedUser.Freeze order) {
        return erasure.erase(order).invoke(scheduler::wake).replaceWith(order.user());
    }
}
