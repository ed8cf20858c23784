package io.keystead.signing.server.support;

import io.keystead.platform.database.Sql;
import io.keystead.platform.support.SupportedUser;
import io.keystead.signing.approvals.ApprovalStore;
import io.smallrye.mutiny.Uni;
import io.vertx.mutiny.sqlclient.SqlClient;
import jakarta.inject.Singleton;
import java.util.UUID;

/** Sets and lifts the lock that covers all of a user's wallets. It touches neither the operator's lock nor a guardian's. */
@Singleton
class Freezes {
    private final ApprovalStore approvals;

    Freezes(ApprovalStore approvals) {
        this.approvals = approvals;
    }

    /**
     * Call it within {@link ApprovalStore#serially}. A freeze cancels open requests, so that none waits out the security
     * period under it. Their links stay, so a guardian can still add a lock that unfreezing does not lift.
     */
    Uni<?> apply(SqlClient transaction, SupportedUser.Freeze order) {
        UUID userId = order.user().userId();
        // A trigger shares this lock while it adds a wallet.
        return Sql.update(transaction, "select pg_advisory_xact_lock(freeze_lock_of($1))", userId)
                .chain(() -> Sql.update(transaction, """
                        insert into user_freeze values ($1, $2, $3)
                        on conflict (user_id) do update set frozen = $2, version = $3 where user_freeze.version < $3""", userId, order.frozen(), order.version()))
                .call(isNewest -> isNewest == 0 ? Uni.createFrom().voidItem() : setLocks(transaction, order));
    }

    private Uni<?> setLocks(SqlClient transaction, SupportedUser.Freeze order) {
        SupportedUser user = order.user();
        return Sql.update(transaction, """
                        insert into wallet_guard (wallet_id, frozen)
                        select id, $3 from wallet where project_id = $1 and user_id = $2 order by id
                        on conflict (wallet_id) do update set frozen = $3""", user.projectId(), user.userId(), order.frozen())
                .call(() -> order.frozen()
                        ? approvals.cancelAllOfUser(transaction, user.userId())
                        : Uni.createFrom().voidItem());
    }
}
